using System.Text;

namespace AssetGen.Diagnostics;

/// <summary>A file that findings can point into.</summary>
/// <param name="path">As shown to the user: relative to the project or pack, with forward slashes.</param>
/// <param name="text">Its content, where there is a line to show.</param>
internal sealed class SourceFile(string path, string text = "")
{
    public string Path { get; } = path;

    public string Text { get; } = text;

    /// <summary>Added to each finding: for a template, the definition that called it; for a table, the cell.</summary>
    public Func<SourcePosition, string?>? Context { get; init; }

    /// <summary>For one sheet of a workbook, its name. Its lines are its rows.</summary>
    public string? Sheet { get; init; }

    /// <summary>For an excerpt, the number of its first line.</summary>
    public int FirstLine { get; init; } = 1;

    public SourcePosition Start => new(this, 1, 1);

    private List<int> LineStarts => field ??= FindLineStarts(Text);

    /// <summary>Reads text however an editor or a spreadsheet saved it.</summary>
    public static SourceFile Decode(string path, ReadOnlySpan<byte> bytes) => new(path, TextDecoding.Decode(bytes));

    /// <summary>Reads text as the game does: UTF-8, with a byte-order mark left in.</summary>
    public static SourceFile FromUtf8(string path, ReadOnlySpan<byte> bytes) =>
        new(path, Encoding.UTF8.GetString(bytes));

    public SourcePosition At(int line, int column = 1) => new(this, line, column);

    public SourcePosition AtOffset(int offset)
    {
        var found = LineStarts.BinarySearch(offset);
        var line = found >= 0 ? found : ~found - 1;
        return new(this, line + 1, offset - LineStarts[line] + 1);
    }

    /// <summary>The stretch of text between two offsets.</summary>
    public SourcePosition Between(int start, int end) => AtOffset(start).To(AtOffset(end));

    /// <summary>Where a place lies in <see cref="Text"/>, or its end for a place beyond that.</summary>
    public int OffsetOf(SourcePosition place) =>
        place.Line > LineStarts.Count
            ? Text.Length
            : Math.Min(Text.Length, LineStarts[place.Line - 1] + place.Column - 1);

    /// <summary>A line without its ending; empty where the file has no such line.</summary>
    public string LineText(int line)
    {
        line -= FirstLine - 1;
        if (line < 1 || line > LineStarts.Count)
        {
            return "";
        }

        var end = line < LineStarts.Count ? LineStarts[line] : Text.Length;
        return Text[LineStarts[line - 1]..end].TrimEnd('\r', '\n');
    }

    private static List<int> FindLineStarts(string text)
    {
        List<int> starts = [0];
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && !text.AsSpan(i + 1).StartsWith('\n')))
            {
                starts.Add(i + 1);
            }
        }

        return starts;
    }
}
