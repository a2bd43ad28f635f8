namespace AssetGen.Editing.Names;

/// <summary>Paths or keys in ordinal order, so that those with one start are found without a look at the others.</summary>
internal sealed class SortedNames
{
    private readonly string[] names;

    public SortedNames(IEnumerable<string> unsorted)
    {
        names = [.. unsorted];
        Array.Sort(names, StringComparer.Ordinal);
    }

    public IReadOnlyList<string> All => names;

    public ArraySegment<string> StartingWith(string start)
    {
        var (first, end) = (IndexOf(start), IndexOf(start + char.MaxValue));
        return new(names, first, end - first);
    }

    private int IndexOf(string name)
    {
        var found = Array.BinarySearch(names, name, StringComparer.Ordinal);
        return found < 0 ? ~found : found;
    }
}
