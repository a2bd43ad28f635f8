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

    /// <summary>What its getter falls back on is not what a build uses, so no default is documented.</summary>
    public bool HasNoFixedDefault { get; init; }

    /// <summary>
    /// The key's place in the game's file, below that of its group, with dots between the steps. A key that has one
    /// is written and imported with no code of its own.
    /// </summary>
    public string? Game { get; init; }

    public GameForm Form { get; init; }

    /// <summary>The extension that a path has in the game's file, and that an author may leave out.</summary>
    public string? Extension { get; init; }

    /// <summary>The game has a list where the key has a map, and each entry holds its name under this key.</summary>
    public string? KeyedBy { get; init; }

    /// <summary>The game has an object for each of the key's values, which holds the value under this key.</summary>
    public string? Under { get; init; }

    /// <summary>The <c>Type</c> that a group with this key has in the game, unless it names a type or a parent.</summary>
    public string? Implies { get; init; }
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
