namespace AssetGen.Storage;

/// <summary>Content that stands in for files on disk.</summary>
/// <param name="contents">By the path from the project's or the pack's root. Null stands for a file that is deleted.</param>
internal sealed class UnsavedFiles(IReadOnlyDictionary<string, byte[]?> contents)
{
    public static UnsavedFiles None { get; } = new(new Dictionary<string, byte[]?>());

    public bool IsEmpty => contents.Count == 0;

    /// <summary>False where the file on disk counts.</summary>
    public bool TryRead(string path, out byte[]? content) => contents.TryGetValue(path, out content);

    /// <summary>These files and some more, which take the place of any at the same path.</summary>
    public UnsavedFiles With(IReadOnlyDictionary<string, byte[]?> newer) =>
        new(contents.Where(file => !newer.ContainsKey(file.Key)).Concat(newer).ToDictionary());

    /// <summary>Those of the files whose paths start with <paramref name="prefix"/>, by the rest of their paths.</summary>
    public UnsavedFiles Under(string prefix) =>
        new(
            contents
                .Where(file => file.Key.StartsWith(prefix, StringComparison.Ordinal))
                .ToDictionary(file => file.Key[prefix.Length..], file => file.Value)
        );

    /// <summary>The paths of a folder's files in order, without the deleted ones and with the new ones.</summary>
    /// <param name="prefix">The folder with a slash at its end, or nothing for the root.</param>
    /// <param name="saved">The folder's files on disk.</param>
    public List<string> Apply(string prefix, IEnumerable<string> saved)
    {
        List<string> paths = [.. saved.Where(path => !contents.ContainsKey(path))];
        foreach (var (path, content) in contents)
        {
            if (content is not null && path.StartsWith(prefix, StringComparison.Ordinal))
            {
                paths.Add(path);
            }
        }

        paths.Sort(StringComparer.Ordinal);
        return paths;
    }
}
