using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>
/// A kind of floating damage number for the Dynamic Floating Numbers library: a line of its configuration, and the
/// combat text that <c>set</c> patches.
/// </summary>
public sealed record DamageNumber : Definition
{
    /// <summary>A kind that plugins name by this id, in capitals.</summary>
    public DamageNumber(string id) => Id = id;

    /// <summary>The colour of the text, as <c>#RRGGBB</c>.</summary>
    [Key(Shorthand = true, Format = TextFormat.Color)]
    public string Color
    {
        get => Get("#FFFFFF");
        init => Put(value);
    }

    /// <summary>The word beside the amount.</summary>
    public string? Label
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// The whole text, with <c>{label}</c>, <c>{amount}</c>, <c>{kind}</c>, <c>{icon}</c>, <c>{iconBg}</c> and
    /// <c>{iconOverlay}</c>.
    /// </summary>
    public string? Format
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Markup for <c>{icon}</c>.</summary>
    public string? Icon
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Markup for <c>{iconBg}</c>.</summary>
    public string? IconBg
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Markup for <c>{iconOverlay}</c>.</summary>
    public string? IconOverlay
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Damage whose cause has one of these words in its id is of this kind.</summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.Nothing)]
    public IReadOnlyList<string> Aliases
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>It is damage over time, whose numbers scatter more widely.</summary>
    public bool? Dot
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>How the amount is rounded.</summary>
    [Key(Choices = ["round", "floor", "ceil", "none"])]
    public string? Rounding
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Decimal places, where it is not rounded.</summary>
    [Key(Min = 0, Max = 10)]
    public int? Precision
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The smallest amount that is shown.</summary>
    [Key(Min = 0)]
    public double? Min
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The markup that carries the colour.</summary>
    [Key(Choices = ["plain", "message", "tooltip"])]
    public string? Style
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The label is shown unless a plugin says otherwise.</summary>
    public bool? LabelByDefault
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>The name of the library's particle digits, to draw in place of text.</summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.Nothing)]
    public string? ParticleFont
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The name of the library's particle icon beside those digits.</summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.Nothing)]
    public string? ParticleIcon
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The name of the library's particle background behind those digits.</summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.Nothing)]
    public string? ParticleBackground
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The size of the text.</summary>
    [Key(Min = 1)]
    public double FontSize
    {
        get => Get(48.0);
        init => Put(value);
    }

    /// <summary>Seconds that the text stays.</summary>
    [Key(Min = 0.1, Max = 10)]
    public double Duration
    {
        get => Get(0.6);
        init => Put(value);
    }

    /// <summary>How far the text floats up.</summary>
    public double Rise
    {
        get => Get(80.0);
        init => Put(value);
    }

    /// <summary>Every other hit uses a second combat text, placed higher, so that numbers overlap less.</summary>
    public bool Alternate
    {
        get => Get(false);
        init => Put(value);
    }
}
