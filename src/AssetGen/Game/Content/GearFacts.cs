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

    /// <summary>How many its recipe gives.</summary>
    public int Makes { get; init; } = 1;

    public int Stack { get; init; } = 1;

    /// <summary>The block sets that wear a tool.</summary>
    public IReadOnlyList<string> WornBy { get; init; } = [];

    public IReadOnlyList<ToolSpec> Specs { get; init; } = [];

    public IReadOnlyList<Attack> Attacks { get; init; } = [];

    /// <summary>Null where the game does nothing more after a hit.</summary>
    public AfterHit? AfterHit { get; init; }

    public IReadOnlyList<SignatureLook> SignatureLooks { get; init; } = [];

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
/// <param name="Parent">The game's interaction, whose damage it replaces.</param>
/// <param name="Damage">What a hit from the front does.</param>
/// <param name="Gives">What a hit gives the attacker; null where it is left to the parent.</param>
/// <param name="Sound">The id of a hit's sound event; null where it is left to the parent.</param>
/// <param name="Behind">Null where a hit from behind is left to the parent.</param>
internal sealed record Attack(
    string Name,
    string Parent,
    double Damage,
    IReadOnlyList<StatGain>? Gives,
    string? Sound,
    Backstab? Behind
)
{
    /// <summary>What a definition calls it; null where that follows from its name.</summary>
    public string? Called { get; init; }

    /// <summary>The id of its damage's cause.</summary>
    public required string Cause { get; init; }

    /// <summary>The id of the game's projectile and of its model, where the projectile does the damage.</summary>
    public string? Launches { get; init; }

    public Headshot? Head { get; init; }
}

/// <summary>A hit on one part of the target that does more damage.</summary>
/// <param name="Part">The name of that part's box in the target's model.</param>
/// <param name="Factor">Multiplies the attack's damage.</param>
/// <param name="Effects">How it looks.</param>
internal sealed record Headshot(string Part, double Factor, CriticalEffects Effects);

/// <summary>What the game's attacks do after a hit that was not blocked.</summary>
/// <param name="Runs">The ids of interactions.</param>
/// <param name="Applies">The ids of effects that the target gets.</param>
/// <param name="Clears">The ids of effects that the target loses.</param>
internal sealed record AfterHit(string[] Runs, string[] Applies, string[] Clears);

/// <summary>How a weapon in the hand shows that a stat is full enough.</summary>
/// <param name="Stat">The stat's id.</param>
/// <param name="Least">The percentage from which it shows.</param>
/// <param name="Sound">The id of a sound event that everyone nearby hears.</param>
/// <param name="LocalSound">The id of one that only its bearer hears.</param>
/// <param name="Particles">The particles on the weapon.</param>
internal sealed record SignatureLook(
    string Stat,
    int Least,
    string? Sound,
    string? LocalSound,
    IReadOnlyList<NodeParticles> Particles
);

/// <summary>A particle system at a node of a model.</summary>
internal sealed record NodeParticles(string System, string Node);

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
    CriticalEffects? Effects
);

/// <summary>How a hit from behind or on the head looks, and how it pushes its target.</summary>
/// <param name="Particles">The id of a particle system.</param>
/// <param name="Direction">The knockback's x, y and z.</param>
/// <param name="Force">The knockback's force.</param>
/// <param name="VelocityType">Whether the knockback is added to the target's velocity or replaces it.</param>
/// <param name="Air">The air's resistance and its maximum.</param>
/// <param name="Ground">The ground's resistance and its maximum.</param>
/// <param name="Threshold">The speed at which a resistance reaches its maximum.</param>
/// <param name="Style">The curve by which it does so.</param>
internal sealed record CriticalEffects(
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
