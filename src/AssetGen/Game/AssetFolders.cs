namespace AssetGen.Game;

/// <summary>Where the game looks for the types of asset that are generated here. Each ends in a slash.</summary>
internal static class AssetFolders
{
    public const string Common = "Common/";
    public const string Server = "Server/";
    public const string Items = "Server/Item/Items/";
    public const string Recipes = "Server/Item/Recipes/";
    public const string ResourceTypes = "Server/Item/ResourceTypes/";
    public const string Categories = "Server/Item/Category/CreativeLibrary/";
    public const string Hitboxes = "Server/Item/Block/Hitboxes/";
    public const string Drops = "Server/Drops/";
    public const string Effects = "Server/Entity/Effects/";
    public const string Models = "Server/Models/";
    public const string Roles = "Server/NPC/Roles/";
    public const string Spawns = "Server/NPC/Spawn/World/";

    public static bool IsOfServer(string path) => path.StartsWith(Server, StringComparison.Ordinal);

    /// <summary>A path as assets and plugins write it, which is without <c>Common/</c>.</summary>
    public static string WithoutCommon(string path) =>
        path.StartsWith(Common, StringComparison.Ordinal) ? path[Common.Length..] : path;

    /// <summary>Whether a path is in one of the two folders that the game takes assets from.</summary>
    public static bool IsLoaded(string path) => path.StartsWith(Common, StringComparison.Ordinal) || IsOfServer(path);
}
