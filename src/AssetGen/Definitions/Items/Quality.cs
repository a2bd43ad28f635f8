using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A rarity of items, with its own name and colour.</summary>
public sealed record Quality : Definition
{
    /// <summary>A quality whose name is shown in this colour.</summary>
    public Quality(string id, string color) => (Id, Color) = (id, color);

    /// <summary>The colour of its name, as <c>#RRGGBB</c>.</summary>
    [Key(Required = true, Shorthand = true, Format = TextFormat.Color)]
    public string Color
    {
        get => Get("#FFFFFF");
        init => Put(value);
    }

    /// <summary>Its label in tooltips; by default the id, with spaces for underscores.</summary>
    public Text? Name
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>The game's quality whose slot and tooltip frames it borrows.</summary>
    public QualityFrame Frame
    {
        get => Get(QualityFrame.Rare);
        init => Put(value);
    }

    /// <summary>
    /// Its rank among the qualities; by default the frame's, from 0 for <c>junk</c> to 5 for <c>legendary</c>.
    /// </summary>
    [Key(Min = 0)]
    public int? Rank
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The particle system around a dropped item; by default the frame's.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("ParticleSystem")]
    public string? Particles
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}

/// <summary>The game's qualities, in the order of their rank.</summary>
public enum QualityFrame
{
    /// <summary>Rank 0.</summary>
    Junk,

    /// <summary>Rank 1.</summary>
    Common,

    /// <summary>Rank 2.</summary>
    Uncommon,

    /// <summary>Rank 3.</summary>
    Rare,

    /// <summary>Rank 4.</summary>
    Epic,

    /// <summary>Rank 5.</summary>
    Legendary,
}
