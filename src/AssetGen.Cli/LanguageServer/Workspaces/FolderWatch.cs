namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>
/// Watches one folder, also after it has been deleted and made again, as a switch of branches may do. The system's watch
/// ends with the folder, so a new one is started when the folder is back.
/// </summary>
internal sealed class FolderWatch : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(500);

    private readonly Lock gate = new();
    private readonly string folder;
    private readonly Action<string> changed;
    private readonly Action<string, Exception> failed;
    private readonly List<FileSystemWatcher> watchers = [];
    private readonly Timer timer;
    private volatile bool wasReplaced;
    private bool existed;
    private bool isDisposed;

    /// <param name="folder">Its full path. It need not exist.</param>
    /// <param name="changed">Given a full path, on any thread.</param>
    /// <param name="failed">Told where the system has no watch left to give.</param>
    public FolderWatch(string folder, Action<string> changed, Action<string, Exception> failed)
    {
        (this.folder, this.changed, this.failed) = (folder, changed, failed);
        Start();
        timer = new(_ => RestartIfReplaced(), null, Interval, Interval);
    }

    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;
            timer.Dispose();
            Stop();
        }
    }

    private void RestartIfReplaced()
    {
        lock (gate)
        {
            if (isDisposed || (!wasReplaced && existed == Directory.Exists(folder)))
            {
                return;
            }

            Stop();
            Start();
        }

        changed(folder);
    }

    private void Start()
    {
        wasReplaced = false;
        existed = Directory.Exists(folder);
        if (!existed)
        {
            return;
        }

        // Only the parent sees a folder that goes and comes back between two ticks. It may be unreadable, which is no fault.
        if (Path.GetDirectoryName(folder) is { } parent)
        {
            var around = new FileSystemWatcher
            {
                Filter = Path.GetFileName(folder),
                NotifyFilter = NotifyFilters.DirectoryName,
            };
            around.Deleted += (_, _) => wasReplaced = true;
            around.Renamed += (_, _) => wasReplaced = true;
            Enable(around, parent);
        }

        var inside = new FileSystemWatcher { IncludeSubdirectories = true };
        inside.Changed += (_, change) => changed(change.FullPath);
        inside.Created += (_, change) => changed(change.FullPath);
        inside.Deleted += (_, change) => changed(change.FullPath);
        inside.Renamed += (_, change) =>
        {
            changed(change.OldFullPath);
            changed(change.FullPath);
        };

        // After too many changes at once, it is not known which files they were.
        inside.Error += (_, _) => changed(folder);
        if (Enable(inside, folder) is { } failure)
        {
            failed(folder, failure);
        }
    }

    /// <summary>Gives the reason if the folder cannot be watched.</summary>
    private Exception? Enable(FileSystemWatcher watcher, string path)
    {
        watchers.Add(watcher);
        try
        {
            watcher.Path = path;
            watcher.EnableRaisingEvents = true;
            return null;
        }
        catch (Exception failure) when (failure is IOException or ArgumentException or UnauthorizedAccessException)
        {
            return failure;
        }
    }

    private void Stop()
    {
        watchers.ForEach(watcher => watcher.Dispose());
        watchers.Clear();
    }
}
