using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Workspace.HandWritten;

/// <summary>Finds the pack in a repository. Its paths start at the repository's root, and have forward slashes.</summary>
internal static class PackFinder
{
    public const string Resources = "src/main/resources";

    private static readonly string[] BuildScripts =
    [
        "build.gradle",
        "build.gradle.kts",
        "settings.gradle",
        "settings.gradle.kts",
        "pom.xml",
    ];

    /// <summary>A pack in one of these is a copy that some build has made.</summary>
    public static readonly string[] OutputFolders = ["build", "target", "out", "bin", "dist", "run", "node_modules"];

    /// <summary>The packs of a Git, Gradle or Maven repository. Any other folder gives none, and so does one that is a pack itself.</summary>
    public static List<string> InSourceRepository(string root)
    {
        var isRepository =
            Directory.Exists(Path.Combine(root, Resources))
            || (Path.Exists(Path.Combine(root, ".git")) && ModsFolder.List(root) is null)
            || Array.Exists(BuildScripts, script => File.Exists(Path.Combine(root, script)));
        return isRepository && !HasAssets(root) ? InFolders(root) : [];
    }

    /// <summary>The packs of any repository, where <c>.</c> is its root.</summary>
    public static List<string> InRepository(string root) => IsWholePack(root) ? ["."] : InFolders(root);

    public static void ReportSeveral(List<string> packs, string root, string hint, DiagnosticBag diagnostics) =>
        diagnostics.Report(
            Codes.PackNotFound,
            SourcePosition.Of(Path.GetFileName(root)),
            $"this folder holds {packs.Count} packs: {string.Join(", ", packs)}",
            hint
        );

    /// <summary>A plugin without assets counts only where nothing has any.</summary>
    private static List<string> InFolders(string root)
    {
        if (HasAssets(Path.Combine(root, Resources)))
        {
            return [Resources];
        }

        var modules = FoldersIn(root, "");
        List<string> resources =
        [
            Resources,
            .. modules
                .Concat(modules.SelectMany(module => FoldersIn(root, module + "/")))
                .Select(module => $"{module}/{Resources}"),
        ];
        List<string> packs =
        [
            .. resources.Where(folder => HasAssets(Path.Combine(root, folder))),
            .. modules.Where(folder => IsWholePack(Path.Combine(root, folder))),
        ];
        return packs is [] ? resources.FindAll(folder => PackReader.HasManifest(Path.Combine(root, folder))) : packs;
    }

    private static List<string> FoldersIn(string root, string prefix)
    {
        var folder = new DirectoryInfo(Path.Combine(root, prefix));
        var options = new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint };
        return
        [
            .. (folder.Exists ? folder.EnumerateDirectories("*", options) : [])
                .Where(inner => !FileNames.IsLitter(inner.Name) && !OutputFolders.Contains(inner.Name))
                .Select(inner => prefix + inner.Name)
                .Order(StringComparer.Ordinal),
        ];
    }

    private static bool IsWholePack(string folder) => PackReader.HasManifest(folder) && HasAssets(folder);

    /// <summary>The names are compared exactly, since Windows would take a module called <c>common</c> for the game's folder.</summary>
    private static bool HasAssets(string folder) =>
        Directory.Exists(folder)
        && Directory
            .EnumerateDirectories(folder, "*", new EnumerationOptions())
            .Any(inner => AssetFolders.IsLoaded(Path.GetFileName(inner) + "/"));
}
