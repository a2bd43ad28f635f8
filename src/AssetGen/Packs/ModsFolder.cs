using AssetGen.Storage;

namespace AssetGen.Packs;

/// <summary>Tells a folder that holds packs from one that is a pack, and lists what a server would load from it.</summary>
internal static class ModsFolder
{
    /// <summary>A folder with one of these is a pack, a project or a plugin's repository, whatever archives lie in it.</summary>
    private static readonly string[] SignsOfOnePack =
    [
        Pack.ManifestPath,
        "Server",
        "Common",
        "build.gradle",
        "build.gradle.kts",
        "pom.xml",
    ];

    /// <summary>The full paths of the packs in a folder, in the order of their names. Null where it is no mods folder.</summary>
    public static List<string>? List(string path)
    {
        if (!Directory.Exists(path) || IsPackLike(path) || ProjectFolder.IsProject(path))
        {
            return null;
        }

        // Plugins keep their settings in folders of their own here, which are no packs.
        var packs = Directory
            .GetFileSystemEntries(path)
            .Where(entry => !FileNames.IsLitter(Path.GetFileName(entry)))
            .Where(entry =>
                PackSource.IsArchive(entry) || (Directory.Exists(entry) && (IsPackLike(entry) || WrapsPack(entry)))
            )
            .Order(StringComparer.Ordinal)
            .ToList();

        // A single folder inside another is far more often a pack with a wrapping folder, which has its own finding.
        var isNamedSo = Path.GetFileName(path).Equals("mods", StringComparison.OrdinalIgnoreCase);
        return isNamedSo || packs.Count > 1 || packs.Exists(PackSource.IsArchive) ? packs : null;
    }

    private static bool IsPackLike(string folder) =>
        SignsOfOnePack.Any(name => Path.Exists(Path.Combine(folder, name)));

    private static bool WrapsPack(string folder) =>
        Directory.EnumerateDirectories(folder, "*", new EnumerationOptions()).Any(PackReader.HasManifest);
}
