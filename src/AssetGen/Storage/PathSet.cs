using System.Collections;

namespace AssetGen.Storage;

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

    /// <summary>The folder of the file that was added last.</summary>
    public string? LatestFolder => latest?.Path;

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

    public static ReadOnlySpan<char> FolderOf(ReadOnlySpan<char> path) => path[..(path.LastIndexOf('/') + 1)];

    /// <summary>Where two files have the same path, the later one counts.</summary>
    public void Add(ReadOnlySpan<char> folder, int number)
    {
        if (latest is null || !folder.SequenceEqual(latest.Path))
        {
            latest = Find(folder);
            if (latest is null)
            {
                latest = new Folder(folder.ToString(), pathOf);
                folders[latest.Path] = latest;
            }
        }

        latest.Add(number);
    }

    public bool Contains(string path) => NumberOf(path) is not null;

    public int? NumberOf(string path) =>
        Find(FolderOf(path)) is { } folder && folder.Files.TryGetValue(path, out var number) ? number : null;

    /// <summary>The paths at any depth under a folder, whose name ends in a slash.</summary>
    public IEnumerable<string> Under(string folder) =>
        folders
            .Values.Where(inner => inner.Path.StartsWith(folder, StringComparison.Ordinal))
            .SelectMany(inner => inner.Files.Keys);

    public IEnumerator<string> GetEnumerator() => Under("").GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private Folder? Find(ReadOnlySpan<char> path) =>
        folders.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(path, out var folder) ? folder : null;

    private sealed class Folder(string path, Func<int, string> pathOf)
    {
        /// <summary>A folder's files mostly follow one another, so this holds the start and the end of each run of numbers.</summary>
        private readonly List<int> runs = new(capacity: 2);
        private int count;

        public string Path => path;

        /// <summary>Two threads may list it at once, and both get the same.</summary>
        public Dictionary<string, int> Files => field ??= List();

        public void Add(int number)
        {
            count++;
            if (runs is [.., var end] && end == number)
            {
                runs[^1] = number + 1;
            }
            else
            {
                runs.Add(number);
                runs.Add(number + 1);
            }
        }

        private Dictionary<string, int> List()
        {
            Dictionary<string, int> files = new(count);
            for (var run = 0; run < runs.Count; run += 2)
            {
                for (var number = runs[run]; number < runs[run + 1]; number++)
                {
                    files[pathOf(number)] = number;
                }
            }

            return files;
        }
    }
}
