using AssetGen.Analysis;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Queries;

/// <summary>The files that may name something which the index of references does not show.</summary>
internal static class UnindexedFiles
{
    /// <summary>Those that are broken, and a plugin's own, which may be in any format and may have ids as keys.</summary>
    public static IEnumerable<PackFile> Of(PackAnalysis analysis)
    {
        var settings = analysis.Files.Where(file =>
            IsSettings(file.Path) && analysis.Game.AssetTypes.Of(file.Path) is null
        );
        return BrokenFiles.In(analysis).Select(broken => broken.File).OfType<PackFile>().Union(settings);
    }

    private static bool IsSettings(string path) =>
        path != Pack.ManifestPath
        && !OutsideReferences.IsPrefab(path)
        && Path.GetExtension(path)
            is ".json"
                or ".json5"
                or ".jsonc"
                or ".yml"
                or ".yaml"
                or ".toml"
                or ".properties"
                or ".conf"
                or ".cfg"
                or ".csv"
                or ".xml"
                or ".html"
                or ".js"
                or ".lua";
}
