namespace AssetGen.Definitions;

/// <summary>A plain item that is carried: a flat card, or any model.</summary>
public sealed record Item : CraftedItem
{
    /// <summary>An item whose colour or texture is still to be given.</summary>
    public Item(string id) => Id = id;
}
