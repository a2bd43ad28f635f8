namespace AssetGen.Definitions.Keys;

/// <summary>How the value of a key with a <see cref="KeyAttribute.Game"/> path stands in the game's file.</summary>
internal enum GameForm
{
    /// <summary>As it is given, in place of what was there.</summary>
    Plain,

    /// <summary>A group of keys, or a map of such groups, that leaves in place what it does not name.</summary>
    Merged,

    /// <summary>A map whose entries replace those of their names, and leave the others.</summary>
    Entries,

    /// <summary>An id that is written in place of the whole group that it belongs to.</summary>
    Reference,

    /// <summary>A list of other keys of its group, each of which is written as null.</summary>
    Cleared,

    /// <summary>True is <c>Solid</c>, and false is <c>Empty</c>.</summary>
    Solidity,

    /// <summary>A list of names, written as a map from each to <c>true</c>.</summary>
    Switches,

    /// <summary>A list of names, written as a map from each to <c>{}</c>.</summary>
    Markers,

    /// <summary>A list of sides, written as a map from each to <c>[{}]</c>.</summary>
    WholeFaces,

    /// <summary>A path, written as the one entry of a weighted list.</summary>
    OnlyTexture,

    /// <summary>A list of drops, written as a drop list of their own.</summary>
    Drops,

    /// <summary>A map whose values may name the block's states, which the game knows by longer ids.</summary>
    StateNames,

    /// <summary>A map of amounts, each written as an <c>Additive</c> modifier.</summary>
    Added,

    /// <summary>A map of percentages, each written as a <c>Multiplicative</c> modifier.</summary>
    Multiplied,

    /// <summary>A map of percentages, each written as a <c>Percent</c> resistance.</summary>
    Resisted,
}
