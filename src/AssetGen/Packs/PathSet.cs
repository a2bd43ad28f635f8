using System.Collections;

namespace AssetGen.Packs;

/// <summary>
/// The paths of a source's files, grouped by folder. The game has tens of thousands and a build looks into few of its
/// folders, so the paths of a folder are made only when it is first looked into. Once filled, any thread may read it.
/// </summary>
/// <param name="pathOf">Gives the path of a file from the number under which it was added.</param>
internal sealed class PathSet(Func<int, string> pathOf) : IEnumerable<string>
{
    private readonly Dictionary<string, Folder> folders = [];
    private Folder? latest;

    /// <summary>Each folder that holds a file itself. It ends in a slash, or is empty for the root.</summary>
    public IEnumerable<string> Folders => folders.Keys;

    public static PathSet Of(IEnumerable<string> paths)
    {
        string[] all = [.. paths];
        var set = new PathSet(number => all[number]);
        for (var number = 0; number < all.Length; number++)
        {
            set.Add(FolderOf(all[number]), number);
        }

        return set;
    }

    public static ReadOnlySpan<char> FolderOf(string path) => path.AsSpan(0, path.LastIndexOf('/') + 1);

    /// <summary>Where two files have the same path, the later one counts.</summary>
    public void Add(ReadOnlySpan<char> folder, int number)
    {
        if (latest is null || !folder.SequenceEqual(latest.Path))
        {
            var path = folder.ToString();
            if (!folders.TryGetValue(path, out latest))
            {
                folders[path] = latest = new Folder(path, pathOf);
            }
        }

        latest.Numbers.Add(number);
    }

    public bool Contains(string path) => NumberOf(path) is not null;

    public int? NumberOf(string path) =>
        folders.TryGetValue(FolderOf(path).ToString(), out var folder) && folder.Files.TryGetValue(path, out var number)
            ? number
            : null;

    /// <summary>The paths at any depth under a folder, whose name ends in a slash.</summary>
    public IEnumerable<string> Under(string folder) =>
        folders
            .Values.Where(inner => inner.Path.StartsWith(folder, StringComparison.Ordinal))
            .SelectMany(inner => inner.Files.Keys);

    public IEnumerator<string> GetEnumerator() => Under("").GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private sealed class Folder(string path, Func<int, string> pathOf)
    {
        public string Path => path;

        public List<int> Numbers { get; } = [];

        /// <summary>Two threads may list it at once, and both get the same.</summary>
        public Dictionary<string, int> Files => field ??= List();

        private Dictionary<string, int> List()
        {
            Dictionary<string, int> files = new(Numbers.Count);
            foreach (var number in Numbers)
            {
                files[pathOf(number)] = number;
            }

            return files;
        }
    }
}
