using AssetGen.Storage;

namespace AssetGen.Game.Installed;

/// <summary>The files that an index lists. Their paths stay in its text until their folder is looked into.</summary>
internal sealed class IndexedFiles
{
    private readonly string text;
    private readonly List<Line> lines = [];

    public IndexedFiles(string text) => (this.text, Paths) = (text, new PathSet(PathOf));

    public PathSet Paths { get; }

    /// <param name="path">A slice of the index's text.</param>
    /// <param name="checksum">Null for a line of a plain list, which may also be spelled as a shell prints it.</param>
    public void Add(ReadOnlySpan<char> path, uint? checksum)
    {
        text.AsSpan().Overlaps(path, out var start);
        lines.Add(new(start, path.Length, checksum));
        Paths.Add(PathSet.FolderOf(checksum is null ? Normalise(path) : path), lines.Count - 1);
    }

    public uint? ChecksumOf(string path) => Paths.NumberOf(path) is { } number ? lines[number].Checksum : null;

    private static ReadOnlySpan<char> Normalise(ReadOnlySpan<char> path) =>
        (path.Contains('\\') ? path.ToString().Replace('\\', '/') : path).TrimStart('.').TrimStart('/');

    private string PathOf(int number)
    {
        var path = text.AsSpan(lines[number].Start, lines[number].Length);
        return (lines[number].Checksum is null ? Normalise(path) : path).ToString();
    }

    private readonly record struct Line(int Start, int Length, uint? Checksum);
}
