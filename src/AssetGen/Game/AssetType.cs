namespace AssetGen.Game;

/// <summary>A type of asset, as the game's schemas name it. Its folder is from the pack's root and ends in a slash.</summary>
internal sealed record AssetType(string Name, string Folder, string Extension)
{
    public const string Item = "Item";
    public const string Block = "BlockType";
    public const string Recipe = "CraftingRecipe";
    public const string ResourceType = "ResourceType";
    public const string Category = "ItemCategory";
    public const string SoundEvent = "SoundEvent";
    public const string Model = "ModelAsset";
    public const string Role = "NPCRole";
    public const string DropList = "ItemDropList";
    public const string Shop = "BarterShopAsset";

    /// <summary>Those that exist only in the server's code.</summary>
    public IReadOnlyList<string> BuiltInIds { get; init; } = [];

    /// <summary>Roles have a loader of their own, with a lenient JSON reader and no rule for ids.</summary>
    public bool IsNpcRole => Name == Role;
}
