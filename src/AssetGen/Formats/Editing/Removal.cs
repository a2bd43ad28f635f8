using System.Text.RegularExpressions;

namespace AssetGen.Formats.Editing;

/// <summary>Works out which characters go with an entry: its comma and its line, but no comment on another line.</summary>
internal static partial class Removal
{
    /// <summary>Matches up to the first comma that is not inside a comment of JSON or YAML.</summary>
    [GeneratedRegex(@"\A(?>\s|//.*|#.*|/\*(?s:.*?)\*/)*,")]
    private static partial Regex UpToComma { get; }

    /// <summary>The splices come last first, so each leaves the offsets of the next alone. Null where the entry cannot go.</summary>
    public static Splice[]? Of(string text, Layout layout, SyntaxNode container, SyntaxEntry entry)
    {
        var previous = container.Entries.LastOrDefault(other => other.Start < entry.Start);
        var next = container.Entries.FirstOrDefault(other => other.Start > entry.Start);
        if (container.IsBlock)
        {
            return previous is null && next is null
                ? EmptyBlock(text, layout, container, entry)
                : [FromBlock(text, layout, entry, next)];
        }

        if (next is not null)
        {
            return IsBareComma(text, entry.End, next.Start)
                ? [new(entry.Start, next.Start, "")]
                : [CommaAfter(text, entry), new(entry.Start, entry.End, "")];
        }

        if (previous is not null)
        {
            return IsBareComma(text, previous.End, entry.Start)
                ? [new(previous.End, entry.End, "")]
                : [new(entry.Start, entry.End, ""), CommaAfter(text, previous)];
        }

        var (afterOpening, closing) = (container.Start + 1, container.End - 1);
        var around = text[afterOpening..entry.Start] + text[entry.End..closing];
        return [around.Trim() is "" or "," ? new(afterOpening, closing, "") : new(entry.Start, entry.End, "")];
    }

    private static Splice FromBlock(string text, Layout layout, SyntaxEntry entry, SyntaxEntry? next)
    {
        // The first key of a list's item shares its line with the dash, so the next key takes its place.
        if (layout.IndentOf(entry.Start) is null && next is not null)
        {
            return new(entry.Start, next.Start, "");
        }

        var lineStart = layout.StartOfLine(entry.Start);
        var lineEndBefore = text.AsSpan(0, lineStart).EndsWith("\r\n") ? 2 : 1;
        return new(lineStart - lineEndBefore, layout.EndOfLine(entry.End), "");
    }

    /// <summary>A block without entries would read as null, so it becomes a pair of brackets after its key.</summary>
    private static Splice[]? EmptyBlock(string text, Layout layout, SyntaxNode container, SyntaxEntry entry)
    {
        var start = text.AsSpan(0, entry.Start).TrimEnd().Length;
        var line = text[layout.StartOfLine(start)..start];
        return line.Contains('#') ? null : [new(start, entry.End, container.Kind == SyntaxKind.Map ? " {}" : " []")];
    }

    private static bool IsBareComma(string text, int start, int end) => text.AsSpan(start..end).Trim() is ",";

    private static Splice CommaAfter(string text, SyntaxEntry entry)
    {
        var end = entry.End + UpToComma.Match(text[entry.End..]).Length;
        return new(end - 1, end, "");
    }
}
