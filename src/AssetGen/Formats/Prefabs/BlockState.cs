namespace AssetGen.Formats.Prefabs;

/// <summary>A block's name, taken apart. The game names a state like <c>*Door_State_Definitions_Open</c>.</summary>
/// <param name="Block">The id of the block itself.</param>
/// <param name="State">Null for a plain block.</param>
internal readonly record struct BlockState(string Block, string? State)
{
    private const string Infix = "_State_Definitions_";

    /// <summary>Of a state within a state, the outer one is given.</summary>
    public static BlockState Parse(string name) =>
        name.StartsWith('*') && name.TrimStart('*').Split(Infix) is [var block, var state, ..]
            ? new(block, state)
            : new(name, null);
}
