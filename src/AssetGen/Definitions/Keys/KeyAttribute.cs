namespace AssetGen.Definitions.Keys;

/// <summary>What a key's type alone does not say. On a list or map, the limits hold for each value in it.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class KeyAttribute : Attribute
{
    public bool Required { get; init; }

    /// <summary>Another name for the key.</summary>
    public string? Alias { get; init; }

    /// <summary>A text or a list that stands in place of the whole map is the value of this key.</summary>
    public bool Shorthand { get; init; }

    /// <summary>The value's required keys may be left out, since its owner supplies them.</summary>
    public bool Partial { get; init; }

    public TextFormat Format { get; init; }

    /// <summary>The only words that a text may be. They are matched whatever their case, and read as written here.</summary>
    public string[]? Choices { get; init; }

    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;
}

internal enum TextFormat
{
    Any,
    Color,

    /// <summary>Safe as a file's name and as part of a text key.</summary>
    Id,

    /// <summary>A relative path that stays inside its folder.</summary>
    Path,

    /// <summary>An item, resource type or tag, with a quantity.</summary>
    Ingredient,

    /// <summary>An item with a quantity.</summary>
    Item,
}
