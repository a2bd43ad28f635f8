using AssetGen.Cli.LanguageServer.Documents;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Cli.LanguageServer.Transport;

namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>Knows the editor's folders and documents and the root of each, and tells each root of its changes. Any thread may call it.</summary>
internal sealed class EditorWorkspace : IDisposable
{
    private readonly Lock gate = new();
    private readonly Connection connection;
    private readonly ReadOnlyCopies copies;
    private readonly FolderWatches watches;
    private readonly List<string> folders = [];
    private readonly Dictionary<string, Document> documents = new(FullPaths.Comparer);
    private readonly Dictionary<string, string?> rootsOfDocuments = new(FullPaths.Comparer);
    private readonly Dictionary<string, ServedPack> packs = new(FullPaths.Comparer);
    private List<string> rootsInFolders = [];
    private ServedPack? lastAsked;
    private ServerOptions options;
    private bool editorWatches;
    private bool isDisposed;

    public EditorWorkspace(Connection connection, ServerOptions options, ReadOnlyCopies copies, bool editorWatches)
    {
        (this.connection, this.options, this.copies, this.editorWatches) = (connection, options, copies, editorWatches);
        watches = new(OnWatchedChange, (folder, failure) =>
            connection.ShowOnce(
                MessageType.Warning,
                $"AssetGen cannot watch {folder}, and so misses what other programs change there: {failure.Message}"
            )
        );
    }

    private IEnumerable<KeyValuePair<string, ServedPack>> Served => packs.Where(pack => pack.Value.State is not null);

    public void ChangeFolders(IEnumerable<string> added, IEnumerable<string> removed) =>
        Change(() =>
        {
            folders.RemoveAll(folder => removed.Contains(folder, FullPaths.Comparer));
            folders.AddRange(added.Except(folders, FullPaths.Comparer).ToList());
            FindRoots();
        });

    public void ChangeOptions(Func<ServerOptions, ServerOptions> change) =>
        Change(() =>
        {
            options = change(options);
            foreach (var (root, pack) in Served)
            {
                pack.Update(new(OpenerOf(root), DocumentsOf(root)));
            }
        });

    /// <summary>For an editor that said it could watch files, and then refused to.</summary>
    public void WatchWithoutEditor() => Change(() => editorWatches = false);

    public void Open(OpenedDocument opened, string path) =>
        Change(() =>
        {
            documents[path] = Document.Open(opened, path);
            rootsOfDocuments[path] = RootOf(path);
        });

    public void Edit(string path, DidChangeParams edit) =>
        Change(() =>
        {
            if (documents.TryGetValue(path, out var document))
            {
                documents[path] = document.With(edit.ContentChanges, edit.TextDocument.Version ?? document.Version + 1);
            }
        });

    public void Close(string path) =>
        Change(() =>
        {
            documents.Remove(path);
            rootsOfDocuments.Remove(path);
        });

    /// <summary>Takes the full paths of files or folders that were made, changed or deleted.</summary>
    public void ChangeDisk(IEnumerable<string> paths) =>
        Change(() =>
        {
            var changed = paths.ToList();
            var stale = documents.Keys.Where(open => changed.Exists(path => FullPaths.Within(path, open) is not null));
            foreach (var open in stale.ToList())
            {
                documents[open] = documents[open].AfterDiskChange();
            }

            foreach (var (pack, state) in ListPacks())
            {
                var root = state.Opener.Root;
                if (changed.Exists(path => DiskChanges.Affects(path, root, OptionsOf(root), pack.Latest?.Snapshot)))
                {
                    pack.Update(new(state.Opener.AfterDiskChange(), DocumentsOf(root)));
                }
            }

            if (changed.Exists(new RootFinder(folders).DependsOn))
            {
                FindRoots();
            }
        });

    /// <summary>Null for a document that is not open, or has no root. A foreign file is read as a part of the root that led to it.</summary>
    public DocumentInPack? Find(string uri)
    {
        lock (gate)
        {
            if (FileUris.ToPath(uri) is not { } path || !documents.TryGetValue(path, out var document))
            {
                return null;
            }

            var root = rootsOfDocuments.GetValueOrDefault(path);
            var original = root is not null && IsGame(root) ? FullPaths.From(root, path) : copies.OriginalOf(path);
            if (original is not null)
            {
                var around = lastAsked ?? Served.FirstOrDefault().Value;
                return around?.State is { } current
                    ? new(document, original, around, current) { IsForeign = true }
                    : null;
            }

            if (root is null || packs.GetValueOrDefault(root) is not { State: { } state } pack)
            {
                return null;
            }

            lastAsked = pack;
            return new(document, state.PathOf(document), pack, state);
        }
    }

    public List<(ServedPack Pack, PackState State)> ListPacks()
    {
        lock (gate)
        {
            return
            [
                .. packs.Values.SelectMany(pack =>
                    pack.State is { } state ? [(pack, state)] : Array.Empty<(ServedPack, PackState)>()
                ),
            ];
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            if (!isDisposed)
            {
                isDisposed = true;
                watches.Dispose();
                packs.Values.ToList().ForEach(pack => pack.Dispose());
            }
        }
    }

    private void Change(Action change)
    {
        lock (gate)
        {
            if (!isDisposed)
            {
                change();
                UpdatePacks();
            }
        }
    }

    /// <summary>Starts and ends the serving of roots, and has each one checked whose documents are not the same any more.</summary>
    private void UpdatePacks()
    {
        var roots = rootsInFolders
            .Concat(rootsOfDocuments.Values.OfType<string>())
            .Where(root => Directory.Exists(root) && !IsGame(root))
            .ToHashSet(FullPaths.Comparer);
        foreach (var (root, pack) in Served.Where(pack => !roots.Contains(pack.Key)))
        {
            pack.Update(null);
            if (!Directory.Exists(root))
            {
                connection.Show(MessageType.Warning, $"AssetGen no longer checks {root}, since the folder is gone.");
            }
        }

        foreach (var root in roots)
        {
            var pack = packs[root] = packs.GetValueOrDefault(root) ?? new(connection);
            var open = DocumentsOf(root);
            if (pack.State?.Documents.Values.ToHashSet().SetEquals(open) != true)
            {
                pack.Update(new(pack.State?.Opener ?? OpenerOf(root), open));
            }
        }

        // A former root in a workspace folder stays watched, since it may come back.
        var watched = packs.Keys.Where(root => FolderOf(root) is null ? roots.Contains(root) : !editorWatches);
        watches.Set(watched.ToHashSet(FullPaths.Comparer));
    }

    private void FindRoots()
    {
        rootsInFolders = [.. new RootFinder(folders).InFolders()];
        foreach (var path in documents.Keys)
        {
            rootsOfDocuments[path] = RootOf(path);
        }
    }

    private string? RootOf(string path) => copies.OriginalOf(path) is null ? new RootFinder(folders).Of(path) : null;

    private List<Document> DocumentsOf(string root) =>
        [
            .. documents.Values.Where(document =>
                FullPaths.Comparer.Equals(rootsOfDocuments.GetValueOrDefault(document.FullPath), root)
            ),
        ];

    /// <summary>The innermost workspace folder that holds a path.</summary>
    private string? FolderOf(string path) =>
        folders.Where(folder => FullPaths.Within(folder, path) is not null).MaxBy(folder => folder.Length);

    private BuildOptions OptionsOf(string root) => options.ForFolder(FolderOf(root) ?? root);

    private PackOpener OpenerOf(string root) => new(root, FolderOf(root) ?? root, OptionsOf(root));

    /// <summary>An unpacked game looks like a pack, but is not the author's to check.</summary>
    private bool IsGame(string root) =>
        folders.Append(root).Any(folder => FullPaths.Comparer.Equals(options.ForFolder(folder).Game, root));

    /// <summary>An exception on a watcher's thread would end the process.</summary>
    private void OnWatchedChange(string path)
    {
        try
        {
            ChangeDisk([path]);
        }
        catch (Exception failure)
        {
            connection.Report(failure);
        }
    }
}
