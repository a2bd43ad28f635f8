namespace AssetGen.Formats.Prefabs;

/// <summary>Tells prefabs from other files by their paths in a pack.</summary>
internal static class PrefabPaths
{
    public const string Folder = "Server/Prefabs/";

    public const string Ending = ".prefab.json";

    /// <summary>The server's binary form, which it writes for a large prefab and as a cache beside any other.</summary>
    public const string BinaryEnding = ".lpf";

    public static bool IsNamedAsOne(string path) => path.EndsWith(Ending, StringComparison.Ordinal);

    /// <summary>A JSON file in the folder of prefabs may be one with the wrong ending, or a plugin's own.</summary>
    public static bool MayBeJson(string path) =>
        IsNamedAsOne(path)
        || (path.StartsWith(Folder, StringComparison.Ordinal) && path.EndsWith(".json", StringComparison.Ordinal));

    /// <summary>A prefab in either form, or the backup that the game leaves when it saves one.</summary>
    public static bool IsAnyForm(string path) =>
        MayBeJson(path)
        || path.EndsWith(BinaryEnding, StringComparison.Ordinal)
        || path.EndsWith(Ending + ".bak", StringComparison.Ordinal);
}
