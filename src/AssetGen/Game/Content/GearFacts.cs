namespace AssetGen.Game.Content;

/// <summary>What a piece of gear is at one tier.</summary>
/// <param name="Parent">The game's item that gives it its animations and interactions.</param>
/// <param name="Tab">The creative library's tab for it.</param>
/// <param name="Bench">The id of the bench that makes it.</param>
/// <param name="Category">That bench's tab.</param>
/// <param name="Bars">How many ingots it takes.</param>
/// <param name="Leather">How much light leather it takes.</param>
/// <param name="Durability">What it has when new; null for a piece that does not wear.</param>
internal sealed record GearFacts(
    string Parent,
    string Tab,
    string Bench,
    string Category,
    int Bars,
    int Leather,
    double? Durability
)
{
    /// <summary>The durability that a hit costs; null where it is left to the parent.</summary>
    public double? Wear { get; init; }

    /// <summary>The block sets that wear a tool.</summary>
    public IReadOnlyList<string> WornBy { get; init; } = [];

    public IReadOnlyList<ToolSpec> Specs { get; init; } = [];

    public IReadOnlyList<Attack> Attacks { get; init; } = [];

    public Guard? Guard { get; init; }

    public ArmorFacts? Armor { get; init; }
}

/// <summary>What all gear of a tier shares.</summary>
/// <param name="Quality">The id of its quality.</param>
/// <param name="Level">Its item level.</param>
/// <param name="BenchTier">The tier of the bench that makes it.</param>
/// <param name="Protection">Of its armour, as a multiple of iron's.</param>
internal sealed record GearTier(string Quality, int Level, int BenchTier, double Protection);

/// <summary>What a tool does to the blocks of one gather type.</summary>
/// <param name="GatherType">As those blocks name it.</param>
/// <param name="Power">The share of a block that one hit breaks.</param>
/// <param name="Quality">A block that asks for more takes no damage.</param>
/// <param name="IsIncorrect">The game treats it as the wrong tool.</param>
/// <param name="IsMain">The tool is made for these blocks.</param>
internal sealed record ToolSpec(string GatherType, double Power, int Quality, bool IsIncorrect, bool IsMain);

/// <summary>One of a weapon's attacks.</summary>
/// <param name="Name">Its key in <c>InteractionVars</c>.</param>
/// <param name="Parent">The game's interaction, which has neither damage nor a sound.</param>
/// <param name="Damage">Physical damage.</param>
/// <param name="Gives">What a hit gives the attacker; null where it is left to the parent.</param>
/// <param name="Sound">The id of a hit's sound event.</param>
/// <param name="Behind">Null where a hit from behind is left to the parent.</param>
internal sealed record Attack(
    string Name,
    string Parent,
    double Damage,
    IReadOnlyList<StatGain>? Gives,
    string Sound,
    Backstab? Behind
);

/// <summary>An amount of a stat, such as Mana.</summary>
internal sealed record StatGain(string Stat, double Amount);

/// <summary>A hit from behind that does more damage.</summary>
/// <param name="Factor">Multiplies the attack's damage.</param>
/// <param name="DamageClass">The class that armour's bonuses to damage go by.</param>
/// <param name="Angle">Degrees from the target's front.</param>
/// <param name="Spread">Degrees to each side of that angle.</param>
/// <param name="Effects">Null where they are those of a hit from the front.</param>
internal sealed record Backstab(
    double Factor,
    string DamageClass,
    double Angle,
    double Spread,
    BackstabEffects? Effects
);

/// <summary>How a hit from behind looks, and how it pushes its target.</summary>
/// <param name="Particles">The id of a particle system.</param>
/// <param name="Direction">The knockback's x, y and z.</param>
/// <param name="Force">The knockback's force.</param>
/// <param name="VelocityType">Whether the knockback is added to the target's velocity or replaces it.</param>
/// <param name="Air">The air's resistance and its maximum.</param>
/// <param name="Ground">The ground's resistance and its maximum.</param>
/// <param name="Threshold">The speed at which a resistance reaches its maximum.</param>
/// <param name="Style">The curve by which it does so.</param>
internal sealed record BackstabEffects(
    string Particles,
    double[] Direction,
    double Force,
    string VelocityType,
    double[] Air,
    double[] Ground,
    double Threshold,
    string Style
);

/// <summary>How a weapon blocks.</summary>
/// <param name="Name">Its key in <c>InteractionVars</c>.</param>
/// <param name="Parent">The game's interaction.</param>
/// <param name="Value">That of its <c>StaminaCost</c>.</param>
internal sealed record Guard(string Name, string Parent, double Value);

/// <summary>A piece of the game's iron armour.</summary>
/// <param name="Resistance">The share of physical and projectile damage that it stops.</param>
/// <param name="Health">What it adds to its wearer's.</param>
/// <param name="Hides">The cosmetics that it covers.</param>
internal sealed record ArmorFacts(double Resistance, double Health, IReadOnlyList<string> Hides);
