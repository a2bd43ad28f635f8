using AssetGen.Cli.LanguageServer.Documents;

namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>Watches folders that the editor does not: any where it has no watcher, and those outside its workspace.</summary>
/// <param name="changed">Given a full path, on any thread.</param>
/// <param name="failed">Told where the system has no watch left to give.</param>
internal sealed class FolderWatches(Action<string> changed, Action<string, Exception> failed) : IDisposable
{
    private readonly Dictionary<string, FolderWatch> watchers = new(FullPaths.Comparer);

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
            watchers[folder] = new(folder, changed, failed);
        }
    }

    public void Dispose() => Set([]);
}
