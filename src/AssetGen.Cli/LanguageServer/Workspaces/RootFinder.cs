using AssetGen.Cli.LanguageServer.Documents;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Loading;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace.Baselines;
using AssetGen.Workspace.HandWritten;

namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>Finds the root of a file: the project, repository or pack's folder that its author would give to <c>check</c>.</summary>
/// <param name="folders">The editor's workspace folders.</param>
internal sealed class RootFinder(IReadOnlyList<string> folders)
{
    /// <summary>A pack in a repository lies at most in <c>group/module/src/main/resources</c>.</summary>
    private const int DeepestPack = 5;

    private readonly TargetGame newest = new(GameVersions.Newest);

    /// <summary>The roots in the workspace folders and just below, which are checked even while none of their files is open.</summary>
    public IEnumerable<string> InFolders() => folders.Where(Directory.Exists).SelectMany(InFolder);

    /// <summary>Null for a file of no pack and no project.</summary>
    public string? Of(string file)
    {
        var project = FullPaths.FoldersAbove(file).FirstOrDefault(ProjectFolder.IsProject);
        var pack = PackOf(file);
        if (project is not null && (pack is null || IsSource(pack, project) || IsAboveProject(pack, project)))
        {
            return project;
        }

        if (pack is null)
        {
            return null;
        }

        var projects = folders.Where(ProjectFolder.IsProject).Prepend(project).OfType<string>();
        return projects.FirstOrDefault(candidate => Names(candidate, pack)) ?? RepositoryOf(pack);
    }

    /// <summary>Whether making, changing or deleting this can move a file to another root.</summary>
    public bool DependsOn(string path) =>
        (
            Path.GetFileName(path) is Pack.ManifestPath or BaselineFile.Name
            || ProjectFolder.IsSettings(path)
            || !Path.HasExtension(path)
            || Directory.Exists(path)
        ) && !folders.Any(folder => FullPaths.Within(folder, path) is { } inner && FullPaths.IsLitter(inner));

    private IEnumerable<string> InFolder(string folder)
    {
        if (ProjectFolder.IsProject(folder))
        {
            return [folder];
        }

        var projects = Directory
            .EnumerateDirectories(folder, "*", new EnumerationOptions())
            .Where(ProjectFolder.IsProject);
        var packs = PackFinder
            .InRepository(folder)
            .Select(pack => Of(Path.GetFullPath($"{pack}/{Pack.ManifestPath}", folder)));
        return projects.Concat(packs.OfType<string>());
    }

    private static bool IsSource(string pack, string project) =>
        FullPaths.Within(project, pack)?.Split('/')[0] is { } top
        && ProjectFolder.InputFolders.Contains(top, StringComparer.OrdinalIgnoreCase);

    private static bool IsAboveProject(string pack, string project) => FullPaths.Within(pack, project) is not null;

    private static bool Names(string project, string pack)
    {
        var settings = ProjectLoader.PeekSettings(new ProjectFolder(project, new DiagnosticBag()));
        return ExistingFilesReader.FolderOf(settings, project) is { } named
            && FullPaths.Within(named.Root, pack) == ".";
    }

    /// <summary>A web app has a <c>manifest.json</c> too, and many programs have a folder called <c>Server</c>.</summary>
    private string? PackOf(string file)
    {
        if (
            Path.GetFileName(file) == Pack.ManifestPath
            && Path.GetDirectoryName(file) is { } parent
            && IsPackFolder(parent)
        )
        {
            return parent;
        }

        var holders = FullPaths
            .FoldersAbove(file)
            .Where(folder => AssetFolders.IsLoaded(FullPaths.From(folder, file)))
            .ToList();
        return holders.Find(PackReader.HasManifest)
            ?? holders.FindLast(folder => IsInWorkspace(folder) && IsGameFile(FullPaths.From(folder, file)))
            ?? holders.Find(folder => IsGameFile(FullPaths.From(folder, file)));
    }

    private static bool IsPackFolder(string folder) =>
        Directory.Exists(Path.Combine(folder, AssetFolders.Server))
        || Directory.Exists(Path.Combine(folder, AssetFolders.Common))
        || folder.Replace('\\', '/').EndsWith(PackFinder.Resources, StringComparison.Ordinal);

    private bool IsGameFile(string path) =>
        newest.AssetTypes.Of(path) is not null
        || Formats.Lang.LangPath.Of(path) is not null
        || (path.StartsWith("Common/UI/", StringComparison.Ordinal) && Formats.Ui.UiPaths.IsMarkup(path))
        || Path.GetExtension(path) is ".blockymodel" or ".blockyanim";

    private bool IsInWorkspace(string path) => folders.Any(folder => FullPaths.Within(folder, path) is not null);

    /// <summary>A module and the repository around it can both lead to the pack, and the baseline shows which one is checked.</summary>
    private static string RepositoryOf(string pack)
    {
        List<string> repositories =
        [
            .. FullPaths
                .FoldersAbove(pack)
                .Take(DeepestPack)
                .Where(folder =>
                    !ProjectFolder.IsProject(folder)
                    && PackFinder.InSourceRepository(folder) is [var only]
                    && only == FullPaths.From(folder, pack)
                ),
            pack,
        ];
        return repositories.Find(folder => File.Exists(Path.Combine(folder, BaselineFile.Name))) ?? repositories[0];
    }
}
