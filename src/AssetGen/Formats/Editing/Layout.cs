using System.Text.Json;

namespace AssetGen.Formats.Editing;

/// <summary>Writes new entries as a document writes its own: with its line ends, indentation and spaces.</summary>
internal sealed class Layout(string text, SyntaxNode root, bool isYaml)
{
    private const string UsualIndent = "  ";

    private string LineEnd => field ??= text.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";

    /// <summary>The colon after a key, with the spaces around it.</summary>
    private string Colon => field ??= (isYaml ? null : FindColon()) ?? ": ";

    private string SpaceAfterComma => Colon.EndsWith(' ') ? " " : "";

    /// <summary>The space inside the braces of an object that stands on one line.</summary>
    private string Padding =>
        field ??= root.SelfAndDescendants()
            .FirstOrDefault(node =>
                node is { Kind: SyntaxKind.Map, IsBlock: false, Entries: [_, ..] } && !IsSpread(node)
            )
            is { } inline
            ? SpaceBefore(inline.Entries[0].Start)
            : SpaceAfterComma;

    private string IndentStep =>
        field ??= root.Entries is [var first, ..] && IndentOf(first.Start) is { } indent ? indent : UsualIndent;

    /// <summary>Adds an entry at the end of a map or a list. For a list, the key is null.</summary>
    public Splice Append(SyntaxNode container, string? key, JsonElement value)
    {
        if (container.IsBlock)
        {
            var (start, end) = (container.Entries[0].Start, EndOfLine(container.End));
            var lead = new string(' ', start - StartOfLine(start)) + (key is null ? "- " : "");
            return new(end, end, LineEnd + lead + Write(key, value, indent: null));
        }

        if (container.Entries is [.., var last])
        {
            var indent = IndentOf(last.Start);
            var space = container.Entries.Count > 1 ? SpaceBefore(last.Start) : SpaceAfterComma;
            return new(
                last.End,
                last.End,
                "," + (indent is null ? space : LineEnd + indent) + Write(key, value, indent)
            );
        }

        var (afterOpening, closing) = (container.Start + 1, container.End - 1);
        var inside = Enclose([(key, value)], IndentForValue(container), isMap: key is not null);
        var hasComment = !text.AsSpan(afterOpening..closing).IsWhiteSpace();
        return new(afterOpening, hasComment ? afterOpening : closing, inside);
    }

    public Splice Replace(SyntaxNode old, JsonElement value) =>
        new(old.Start, old.End, Write(key: null, value, IndentForValue(old)));

    public string WriteKey(string key) =>
        isYaml && key is [_, ..] && key.All(char.IsAsciiLetterOrDigit) ? key : $"\"{JsonEncodedText.Encode(key)}\"";

    /// <summary>The white space before an offset, where nothing else stands before it in its line.</summary>
    public string? IndentOf(int offset) =>
        StartOfLine(offset) is > 0 and var start && text.AsSpan(start..offset).IsWhiteSpace()
            ? text[start..offset]
            : null;

    public int StartOfLine(int offset) => text.AsSpan(0, offset).LastIndexOf('\n') + 1;

    public int EndOfLine(int offset) =>
        text.AsSpan(offset).IndexOfAny('\r', '\n') is >= 0 and var length ? offset + length : text.Length;

    /// <summary>A new value takes several lines where the entry that holds it has a line to itself.</summary>
    private string? IndentForValue(SyntaxNode value)
    {
        var holder = root.SelfAndDescendants()
            .SelectMany(node => node.Entries)
            .FirstOrDefault(entry => entry.Value.Start == value.Start);
        return isYaml || holder is null ? null : IndentOf(holder.Start);
    }

    /// <summary>With a null <paramref name="indent"/> the value stays on one line.</summary>
    private string Write(string? key, JsonElement value, string? indent)
    {
        var written = value.ValueKind switch
        {
            JsonValueKind.Object =>
                $"{{{Enclose([.. value.Properties.Select(entry => (entry.Name, entry.Value))], indent, isMap: true)}}}",
            JsonValueKind.Array =>
                $"[{Enclose([.. value.Items.Select(item => ((string?)null, item))], indent, isMap: false)}]",
            _ => value.GetRawText(),
        };
        return key is null ? written : WriteKey(key) + Colon + written;
    }

    /// <summary>All that stands between two brackets.</summary>
    private string Enclose(List<(string? Key, JsonElement Value)> entries, string? indent, bool isMap)
    {
        if (entries is [])
        {
            return "";
        }

        var inner = indent is null ? null : indent + IndentStep;
        var written = entries.Select(entry => Write(entry.Key, entry.Value, inner));
        var padding = isMap ? Padding : "";
        return inner is null
            ? padding + string.Join("," + SpaceAfterComma, written) + padding
            : LineEnd + inner + string.Join("," + LineEnd + inner, written) + LineEnd + indent;
    }

    private bool IsSpread(SyntaxNode container) => IndentOf(container.Entries[0].Start) is not null;

    private string SpaceBefore(int offset) => text[text.AsSpan(0, offset).TrimEnd(" \t").Length..offset];

    private string? FindColon() =>
        root.SelfAndDescendants()
            .SelectMany(node => node.Entries)
            .Select(entry => text[entry.KeyEnd..entry.Value.Start])
            .FirstOrDefault(between => between.Trim(' ', '\t') == ":");
}
