using AssetGen.Cli.LanguageServer.Documents;

namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>Watches folders that the editor does not: any where it has no watcher, and those outside its workspace.</summary>
/// <param name="changed">Given a full path, on any thread.</param>
/// <param name="failed">Told where the system has no watch left to give.</param>
internal sealed class FolderWatches(Action<string> changed, Action<string, Exception> failed) : IDisposable
{
    private readonly Dictionary<string, FileSystemWatcher> watchers = new(FullPaths.Comparer);

    /// <summary>From now on, these folders are watched and no others.</summary>
    public void Set(HashSet<string> folders)
    {
        foreach (var gone in watchers.Keys.Where(folder => !folders.Contains(folder)).ToList())
        {
            watchers[gone].Dispose();
            watchers.Remove(gone);
        }

        foreach (var folder in folders.Where(folder => !watchers.ContainsKey(folder)))
        {
            Start(folder);
        }
    }

    public void Dispose() => Set([]);

    private void Start(string folder)
    {
        var watcher = watchers[folder] = new() { IncludeSubdirectories = true };
        watcher.Changed += (_, change) => changed(change.FullPath);
        watcher.Created += (_, change) => changed(change.FullPath);
        watcher.Deleted += (_, change) => changed(change.FullPath);
        watcher.Renamed += (_, change) =>
        {
            changed(change.OldFullPath);
            changed(change.FullPath);
        };

        // After too many changes at once, it is not known which files they were.
        watcher.Error += (_, _) => changed(folder);
        try
        {
            watcher.Path = folder;
            watcher.EnableRaisingEvents = true;
        }
        catch (Exception failure) when (failure is IOException or ArgumentException or UnauthorizedAccessException)
        {
            failed(folder, failure);
        }
    }
}
