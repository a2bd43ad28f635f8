namespace AssetGen.Storage;

/// <summary>
/// Finds a project's files as Windows and macOS do, whatever the case of their names and however their accents are
/// stored, so that a project builds alike on Linux. Each folder is listed at most once, and any thread may ask.
/// </summary>
internal sealed class ProjectPaths(string root)
{
    private readonly Dictionary<string, ILookup<string, string>> listings = [];

    /// <summary>Where the file or folder is; for a missing one, where it belongs among the folders that exist.</summary>
    public string FullPathOf(string path)
    {
        var exact = Path.Combine(root, path);
        if (Path.Exists(exact) || Path.IsPathRooted(path))
        {
            return exact;
        }

        if (FindAll(path) is [var found, ..])
        {
            return found;
        }

        var end = path.LastIndexOf('/');
        return end < 0 ? exact : Path.Combine(FullPathOf(path[..end]), path[(end + 1)..]);
    }

    /// <summary>The full path of all that goes by this name, the closest spelling first. Only Linux can hold several.</summary>
    public List<string> FindAll(string path)
    {
        List<string> found = [root];
        foreach (var name in path.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            List<string> inner = [];
            foreach (var folder in found)
            {
                foreach (var spelling in SpellingsIn(folder, name))
                {
                    inner.Add(Path.Combine(folder, spelling));
                }
            }

            found = inner;
        }

        return found;
    }

    private static ILookup<string, string> List(string folder)
    {
        string[] names;
        try
        {
            names = Directory.Exists(folder) ? Array.ConvertAll(Directory.GetFileSystemEntries(folder), NameOf) : [];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // Whoever needs the folder's files reports that it cannot be read.
            names = [];
        }

        Array.Sort(names, StringComparer.Ordinal);
        return names.ToLookup(ComposedNames.Of, StringComparer.OrdinalIgnoreCase);

        static string NameOf(string path) => Path.GetFileName(path);
    }

    private List<string> SpellingsIn(string folder, string name)
    {
        ILookup<string, string>? listing;
        lock (listings)
        {
            if (!listings.TryGetValue(folder, out listing))
            {
                listings[folder] = listing = List(folder);
            }
        }

        List<string> spellings = [.. listing[ComposedNames.Of(name)]];

        // A listing lacks "." and "..", and all that lies in a folder which may be entered but not listed.
        if (spellings.Remove(name) || (spellings is [] && Path.Exists(Path.Combine(folder, name))))
        {
            spellings.Insert(0, name);
        }

        return spellings;
    }
}
