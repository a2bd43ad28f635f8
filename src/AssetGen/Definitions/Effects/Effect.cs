using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A buff or a debuff on a player or a creature.</summary>
public sealed record Effect : Definition
{
    /// <summary>An effect that does nothing yet.</summary>
    public Effect(string id) => Id = id;

    /// <summary>What players see it called; by default the id, with spaces for underscores.</summary>
    public Text? Name
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>It harms whoever has it.</summary>
    public bool Debuff
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>Seconds that it lasts.</summary>
    [Key(Min = 0)]
    public double Duration
    {
        get => Get(10.0);
        init => Put(value);
    }

    /// <summary>It lasts until it is removed.</summary>
    public bool Infinite
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>What a second dose does while it lasts.</summary>
    public EffectOverlap Overlap
    {
        get => Get(EffectOverlap.Overwrite);
        init => Put(value);
    }

    /// <summary>The colour of its icon and of the tint on whoever has it, as <c>#RRGGBB</c>.</summary>
    [Key(Format = TextFormat.Color)]
    public string? Color
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The tint of the body's top; by default <c>color</c>.</summary>
    [Key(Format = TextFormat.Color)]
    public string? TopTint
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The tint of the body's bottom; by default a shade of <c>color</c>.</summary>
    [Key(Format = TextFormat.Color)]
    public string? BottomTint
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>A picture's path in <c>UI/StatusEffects/</c>; by default one is drawn.</summary>
    [Key(Format = TextFormat.Path)]
    [Names(NameSort.EffectIcon)]
    public string? Icon
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The ids of particle systems on whoever has it.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("ParticleSystem")]
    public IReadOnlyList<string> Particles
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The id of a sound event that everyone nearby hears.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("SoundEvent")]
    public string? Sound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of a sound event that only its bearer hears.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("SoundEvent")]
    public string? LocalSound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Multiplies walking speed.</summary>
    [Key(Min = 0)]
    public double? Speed
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>What it adds to stats at each interval, such as <c>{ Health: 2 }</c>.</summary>
    [Names("EntityStatType")]
    public IReadOnlyDictionary<string, double> Stats
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary><c>stats</c> are percentages of each stat's maximum.</summary>
    public bool Percent
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>The damage by cause at each interval, such as <c>{ Poison: 2 }</c>.</summary>
    [Key(Min = 0)]
    [Names("DamageCause")]
    public IReadOnlyDictionary<string, double> Damage
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>The percentage of damage that it stops, by cause, such as <c>{ Fire: 50 }</c>; below 0 it adds damage.</summary>
    [Key(Min = -1000, Max = 100)]
    [Names("DamageCause")]
    public IReadOnlyDictionary<string, double> Resistance
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>Seconds between two applications of <c>stats</c> and <c>damage</c>.</summary>
    [Key(Min = 0)]
    public double Interval
    {
        get => Get(1.0);
        init => Put(value);
    }

    /// <summary>The whole key of a text that names it, in place of <c>name</c>.</summary>
    [Names(NameSort.Text)]
    public string? LiteralName
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Writes only the keys that are given, and makes up no name or icon. <c>import</c> uses it.</summary>
    public bool Bare
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>Its subfolder of <c>Server/Entity/Effects/</c>. The game ignores subfolders.</summary>
    [Key(Format = TextFormat.Path)]
    [Names(NameSort.Nothing)]
    public string? Folder
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}

/// <summary>What happens when an effect is applied to someone who has it.</summary>
public enum EffectOverlap
{
    /// <summary>It starts again.</summary>
    Overwrite,

    /// <summary>The durations add up.</summary>
    Extend,

    /// <summary>Nothing.</summary>
    Ignore,
}
