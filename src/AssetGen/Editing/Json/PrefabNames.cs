using AssetGen.Analysis;
using AssetGen.Formats.Prefabs;
using AssetGen.Game.Shapes;

namespace AssetGen.Editing.Json;

/// <summary>Spells each prefab, and each folder of them, as a key takes it.</summary>
internal static class PrefabNames
{
    public static IEnumerable<string> Of(PrefabType type, PackAnalysis analysis) =>
        analysis
            .PrefabFiles.Under(type)
            .Select(path => path.EndsWith('/') ? OfFolder(path, type.Spellings) : OfFile(path, type.Spellings))
            .OfType<string>();

    private static string? OfFolder(string path, PrefabSpellings spellings) =>
        spellings.HasFlag(PrefabSpellings.Dotted) ? path.Replace('/', '.') + "*"
        : spellings.HasFlag(PrefabSpellings.Slash) ? path
        : spellings.HasFlag(PrefabSpellings.Folder) ? path[..^1]
        : null;

    private static string? OfFile(string path, PrefabSpellings spellings)
    {
        var stem = path.EndsWith(PrefabPaths.Ending, StringComparison.Ordinal)
            ? path[..^PrefabPaths.Ending.Length]
            : null;
        return spellings.HasFlag(PrefabSpellings.Dotted) ? stem?.Replace('/', '.')
            : spellings.HasFlag(PrefabSpellings.File) ? path
            : spellings.HasFlag(PrefabSpellings.Stem) ? stem
            : null;
    }
}
