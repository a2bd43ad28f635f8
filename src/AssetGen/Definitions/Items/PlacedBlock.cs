using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>The game's own settings of a block. They win over what the block's other keys imply.</summary>
public sealed record PlacedBlock : Options
{
    /// <summary>How much light and sight it lets through.</summary>
    public Opacity? Opacity
    {
        get => Get<Opacity?>(null);
        init => Put(value);
    }

    /// <summary>Whether half-transparent pixels of its texture are blended, as for glass.</summary>
    public bool? AlphaBlending
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Whether it stops players and creatures.</summary>
    public bool? Solid
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>The ways in which a player can turn it, such as <c>NESW</c>, <c>Wall</c> or <c>Pipe</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public string? VariantRotation
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The ways in which it turns by chance, such as <c>YawStep90</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public string? RandomRotation
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The whole key of the text that a player sees who can use it.</summary>
    public string? Hint
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The flags that are on, such as <c>IsStackable</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public IReadOnlyList<string> Flags
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Its group, which transitions and block sets name.</summary>
    [Key(Format = TextFormat.Id)]
    public string? Group
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>On a block or furniture, what a tool must have power over to break it, such as <c>Woods</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public string? GatherType
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The colour of its debris.</summary>
    [Key(Format = TextFormat.Color)]
    public string? ParticleColor
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of its debris, such as <c>Stone</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public string? ParticleSetId
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of its sounds when it is walked on, hit and broken, such as <c>Stone</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public string? BlockSoundSetId
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of its physical material, such as <c>Wood</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public string? PhysicalMaterialId
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The light that it gives off, with its radius.</summary>
    public ItemLight? Light
    {
        get => Get<ItemLight?>(null);
        init => Put(value);
    }

    /// <summary>How a cube is shaded, such as <c>Flat</c> or <c>Fullbright</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public string? Shading
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether any hit breaks it.</summary>
    public bool? Soft
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>Whether a player can pick it up by hand.</summary>
    public bool? Pickable
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>The faces that hold other blocks up, such as <c>Up</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public IReadOnlyList<string> Supports
    {
        get => GetList<string>();
        init => Put(value);
    }
}

/// <summary>How much light and sight a block lets through.</summary>
public enum Opacity
{
    /// <summary>None, as stone.</summary>
    Solid,

    /// <summary>Some, as glass.</summary>
    Semitransparent,

    /// <summary>What the holes in its texture let through, as leaves.</summary>
    Cutout,

    /// <summary>All, as around a model.</summary>
    Transparent,
}
