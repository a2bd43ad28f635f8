namespace AssetGen.Packs;

/// <summary>The files that a pack held at one moment. Files that are added afterwards do not show, and nothing is copied.</summary>
internal sealed class PackView(Pack pack)
{
    private readonly int count = pack.Files.Count;

    /// <summary>In the order in which they were added.</summary>
    public IEnumerable<PackFile> Files => From(0);

    /// <summary>The files that an earlier view of the same pack lacks.</summary>
    public IEnumerable<PackFile> Since(PackView earlier) => From(earlier.count);

    /// <summary>By its exact path, as the game finds a file.</summary>
    public PackFile? Find(string path) => FindIgnoringCase(path) is { } file && file.Path == path ? file : null;

    public PackFile? FindIgnoringCase(string path) =>
        pack.IndexOf(path) is >= 0 and var index && index < count ? pack.Files[index] : null;

    private IEnumerable<PackFile> From(int start)
    {
        for (var index = start; index < count; index++)
        {
            yield return pack.Files[index];
        }
    }
}
