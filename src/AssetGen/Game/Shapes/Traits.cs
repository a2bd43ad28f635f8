namespace AssetGen.Game.Shapes;

/// <summary>What a type alone does not say of a key or a shape. A key's traits hold for all that is in its lists and maps.</summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>The asset fails to load without the key.</summary>
    Required = 1 << 0,

    /// <summary>A child that leaves the key out has its parent's value.</summary>
    Inherited = 1 << 1,

    /// <summary>A child's map is added to its parent's, and does not replace it.</summary>
    Merged = 1 << 2,

    /// <summary>An inline asset whose parent is the asset around it, as a state's is.</summary>
    Derived = 1 << 3,

    /// <summary>The keys, forms or words that are listed are all that the target has.</summary>
    Closed = 1 << 4,

    /// <summary>Plugins or updates keep adding to them, so only a near miss of a listed one is a fault.</summary>
    Open = 1 << 5,

    /// <summary>The game loads the asset whatever the key names. On a type of asset, it holds for every key that names one.</summary>
    Quiet = 1 << 6,

    /// <summary>A picture of the interface, which may exist only at twice its size.</summary>
    Interface = 1 << 7,
    Icon = 1 << 8,
    Face = 1 << 9,
    Texture = 1 << 10,

    /// <summary>A sound that is played at a place.</summary>
    Mono = 1 << 11,
    Loops = 1 << 12,
    Ends = 1 << 13,

    /// <summary>No number of the list is less than the one before it.</summary>
    Ascending = 1 << 14,

    /// <summary>A shape's <c>Min</c> keys should not exceed its <c>Max</c> keys.</summary>
    Ordered = 1 << 15,

    /// <summary>The game takes these words in any case, and with underscores as its constants have them.</summary>
    AnyCase = 1 << 16,
}

internal static class TraitNames
{
    /// <summary>In the order of their bits. Parsing an enum by reflection would cost each build a millisecond.</summary>
    private static readonly string[] Names =
        "required inherited merged derived closed open quiet interface icon face texture mono loops ends ascending ordered anycase".Split(
            ' '
        );

    /// <summary>Adds the traits that a cell names, and takes away those with a minus. Null for an unknown word.</summary>
    public static Traits? Apply(this Traits traits, string cell)
    {
        foreach (var word in cell.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (Array.IndexOf(Names, word.TrimStart('-')) is not (>= 0 and var bit))
            {
                return null;
            }

            traits = word[0] == '-' ? traits & ~(Traits)(1 << bit) : traits | (Traits)(1 << bit);
        }

        return traits;
    }

    public static bool Has(this Traits traits, Traits any) => (traits & any) != 0;
}
