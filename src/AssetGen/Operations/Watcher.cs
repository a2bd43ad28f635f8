using System.Diagnostics;
using AssetGen.Diagnostics;
using AssetGen.Game.Installed;
using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace.HandWritten;

namespace AssetGen.Operations;

/// <summary>
/// Builds or checks again whenever something that the last run read has changed. It polls sizes and times, which sees a save
/// through a rename like any other, and works on network and container mounts that send no events.
/// </summary>
internal sealed class Watcher(
    string root,
    BuildOptions options,
    Func<BuildResult> build,
    Action<BuildResult, TimeSpan> report
)
{
    private static readonly TimeSpan ShortestPause = TimeSpan.FromMilliseconds(40);

    /// <summary>Long enough for an editor to finish a save that it makes in several steps.</summary>
    private static readonly TimeSpan Settling = TimeSpan.FromMilliseconds(15);

    /// <summary>
    /// Single files to watch, which grow by what builds read, since a mask can lie outside the project's own folders.
    /// The game counts only where it is one file: unpacked, it has too many to poll.
    /// </summary>
    private readonly HashSet<string> asked =
    [
        ProjectFolder.SettingsFile,
        GameIndex.FileName,
        .. options.Game is { } game ? [game] : Array.Empty<string>(),
    ];

    private readonly HashSet<string> folders = [.. ProjectFolder.IsProject(root) ? ProjectFolder.InputFolders : []];

    private readonly HashSet<string> packs = [.. options.With];

    /// <summary>A build that is under way when <paramref name="stop"/> comes is finished first.</summary>
    public void Run(CancellationToken stop)
    {
        var built = Look();
        do
        {
            var clock = Stopwatch.StartNew();
            var result = build();
            var elapsed = clock.Elapsed;

            Follow(result, built);
            report(result, elapsed);
            built = WaitForChange(built, stop);
        } while (!stop.IsCancellationRequested);
    }

    /// <summary>
    /// Watches all that a run has read from now on. Files that were watched already keep their state from before the
    /// run, so that a save during it is not missed.
    /// </summary>
    private void Follow(BuildResult result, Dictionary<string, FileState> built)
    {
        var project = new ProjectFolder(root, new DiagnosticBag());
        List<string> added = [];
        foreach (var input in result.Inputs?.All ?? [])
        {
            if (input.Path != ProjectFolder.Top && (input.IsFolder ? folders : asked).Add(input.Path))
            {
                added.AddRange(input.IsFolder ? project.List(input.Path) : [input.Path]);
            }
        }

        foreach (var pack in result.Inputs?.Packs ?? [])
        {
            if (packs.Add(pack.Path))
            {
                added.AddRange(FilesOfMod(pack.Path));
            }
        }

        var paths = new ProjectPaths(root);
        added.ForEach(path => AddState(built, path, paths));
        if (result is { Folder: { } output, Summary: { } summary } && summary.Written + summary.Removed > 0)
        {
            AcceptWrites(output, built, paths);
        }
    }

    /// <summary>A build into a hand-written pack changes a folder that is watched, which must not start another.</summary>
    private void AcceptWrites(OutputFolder output, Dictionary<string, FileState> built, ProjectPaths paths)
    {
        var prefix = ExistingFilesReader.PrefixOf(output, root);
        if (!asked.Any(path => path.StartsWith(prefix, StringComparison.Ordinal)))
        {
            return;
        }

        foreach (
            var path in built.Keys.Where(path => !asked.Contains(path) && !File.Exists(paths.FullPathOf(path))).ToList()
        )
        {
            built.Remove(path);
        }

        foreach (var written in LedgerFile.Read(output, (_, _) => { }).SelectMany(ledger => ledger.Paths))
        {
            built.Remove(prefix + written);
            AddState(built, prefix + written, paths);
        }
    }

    private Dictionary<string, FileState> WaitForChange(Dictionary<string, FileState> built, CancellationToken stop)
    {
        var (last, pause) = (built, ShortestPause);
        while (!stop.WaitHandle.WaitOne(pause))
        {
            var clock = Stopwatch.StartNew();
            var now = Look();
            if (!Same(now, built) && Same(now, last))
            {
                return now;
            }

            // In a large project, looking takes at most a tenth of one core.
            pause = !Same(now, last)
                ? Settling
                : TimeSpan.FromTicks(Math.Max(ShortestPause.Ticks, 10 * clock.Elapsed.Ticks));
            last = now;
        }

        return built;
    }

    private static bool Same(Dictionary<string, FileState> left, Dictionary<string, FileState> right) =>
        left.Count == right.Count && left.All(file => right.GetValueOrDefault(file.Key) == file.Value);

    private Dictionary<string, FileState> Look()
    {
        var project = new ProjectFolder(root, new DiagnosticBag());
        var paths = new ProjectPaths(root);
        Dictionary<string, FileState> states = [];
        foreach (var path in folders.SelectMany(project.List).Concat(asked).Concat(packs.SelectMany(FilesOfMod)))
        {
            AddState(states, path, paths);
        }

        return states;
    }

    /// <summary>A folder is listed as a build lists it, so that its hidden files and backups start no build.</summary>
    private IEnumerable<string> FilesOfMod(string mod)
    {
        var path = Path.GetFullPath(mod, root);
        if (!Directory.Exists(path))
        {
            return [path];
        }

        return PackSource.Open(path, new DiagnosticBag())?.Lengths.Keys.Select(file => Path.Combine(path, file)) ?? [];
    }

    private static void AddState(Dictionary<string, FileState> states, string path, ProjectPaths paths)
    {
        try
        {
            var full = paths.FullPathOf(path);
            if (
                File.Exists(full)
                && (File.ResolveLinkTarget(full, returnFinalTarget: true) ?? new FileInfo(full)) is FileInfo file
            )
            {
                states.TryAdd(path, new FileState(file.Length, file.LastWriteTimeUtc));
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // It went away in the middle of a save, and the next look will find what took its place.
        }
    }

    private sealed record FileState(long Length, DateTime Written);
}
