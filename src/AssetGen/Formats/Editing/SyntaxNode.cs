using System.Globalization;

namespace AssetGen.Formats.Editing;

internal enum SyntaxKind
{
    Scalar,
    Map,
    List,
}

/// <summary>A value of a JSON or YAML text, from the offset of its first character to that after its last.</summary>
internal sealed record SyntaxNode(SyntaxKind Kind, int Start, int End, IReadOnlyList<SyntaxEntry> Entries)
{
    /// <summary>Whether it is a YAML map or list that has no brackets, and one entry to a line.</summary>
    public bool IsBlock { get; init; }

    /// <summary>A scalar's text without quotes and escapes.</summary>
    public string? Text { get; init; }

    /// <summary>Of a key that is given twice, the game keeps the last.</summary>
    public SyntaxEntry? Find(string name) => Entries.LastOrDefault(entry => entry.Name == name);

    /// <summary>A path holds keys, and the indexes of lists.</summary>
    public SyntaxNode? Find(ReadOnlySpan<string> path) => path is [] ? this : Find(path[0])?.Value.Find(path[1..]);

    /// <summary>The path of the outermost entry whose key or scalar value starts at an offset.</summary>
    public string[]? PathAt(int offset)
    {
        if (Entries.FirstOrDefault(entry => entry.Start <= offset && offset < entry.End) is not { } holder)
        {
            return null;
        }

        var isKey = Kind == SyntaxKind.Map && holder.Start == offset;
        if (isKey || holder.Value is { Kind: SyntaxKind.Scalar })
        {
            return [holder.Name];
        }

        return holder.Value.PathAt(offset) is { } inner ? [holder.Name, .. inner] : null;
    }

    public IEnumerable<SyntaxNode> SelfAndDescendants() =>
        Entries.SelectMany(entry => entry.Value.SelfAndDescendants()).Prepend(this);
}

/// <summary>A key with its value, or an item of a list.</summary>
/// <param name="Name">The key, or the item's index.</param>
/// <param name="Start">Where the key starts. An item starts with its dash, or else with its value.</param>
/// <param name="KeyEnd">The offset after the key. For an item it equals <paramref name="Start"/>.</param>
/// <param name="Value">What it holds.</param>
internal sealed record SyntaxEntry(string Name, int Start, int KeyEnd, SyntaxNode Value)
{
    public int End => Value.End;

    public static SyntaxEntry Item(int index, int start, SyntaxNode value) =>
        new(index.ToString(CultureInfo.InvariantCulture), start, start, value);
}
