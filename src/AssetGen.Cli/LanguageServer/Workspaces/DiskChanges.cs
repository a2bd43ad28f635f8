using AssetGen.Cli.LanguageServer.Documents;
using AssetGen.Game.Installed;
using AssetGen.Workspace;
using AssetGen.Workspace.HandWritten;

namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>
/// Tells the changes on disk that a root's findings may depend on from the rest. Git, Gradle and a test server write files
/// all the time, and each change that counts has the whole root read anew.
/// </summary>
internal static class DiskChanges
{
    /// <param name="path">The full path of a file or a folder.</param>
    /// <param name="root">The root.</param>
    /// <param name="options">Names its game and its neighbours.</param>
    /// <param name="snapshot">A recent one of the root; null before its first check has ended.</param>
    public static bool Affects(string path, string root, BuildOptions options, Snapshot? snapshot)
    {
        string?[] read =
        [
            options.Game,
            .. options.With,
            .. snapshot?.Folder.Inputs.Packs.Select(pack => pack.Path) ?? [],
            snapshot?.Existing?.Folder.Root,
        ];
        if (read.OfType<string>().Any(folder => IsPartOf(folder, path)))
        {
            return true;
        }

        // The settings may name an archive that is not there yet, and a pack takes the index of a folder above it.
        if (Path.GetExtension(path) is ".jar" or ".zip" || Path.GetFileName(path) == GameIndex.FileName)
        {
            return true;
        }

        var isOutput = PackFinder.OutputFolders.Contains(FullPaths.From(root, path).Split('/')[0]);
        return IsPartOf(root, path) && (snapshot is null || !isOutput);
    }

    /// <summary>A folder changes with any that holds it, too.</summary>
    private static bool IsPartOf(string folder, string path) =>
        FullPaths.Within(folder, path) is { } inner
            ? !FullPaths.IsLitter(inner)
            : FullPaths.Within(path, folder) is not null;
}
