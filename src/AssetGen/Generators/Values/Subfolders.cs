namespace AssetGen.Generators.Values;

internal static class Subfolders
{
    /// <summary>An asset's path under the folder of its type, without the extension.</summary>
    public static string PathOf(string? folder, string id) => folder is null ? id : $"{folder}/{id}";
}
