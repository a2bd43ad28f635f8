using System.Globalization;

namespace AssetGen.Diagnostics;

/// <summary>
/// A place in a file, and the stretch of text that starts there. Lines and columns count from 1, and a column is a
/// UTF-16 code unit, as in editors.
/// </summary>
internal readonly record struct SourcePosition(SourceFile File, int Line, int Column)
{
    /// <summary>
    /// Just after the last character. Where the file's reader gave no end, the stretch is the word or the quoted
    /// text that starts here.
    /// </summary>
    public SourcePosition End =>
        EndLine > 0 ? new(File, EndLine, EndColumn) : new(File, Line, Column + LengthOfWord(File.LineText(Line)));

    private int EndLine { get; init; }

    private int EndColumn { get; init; }

    /// <summary>A file or folder as a whole, which has no line to show.</summary>
    public static SourcePosition Of(string path) => new SourceFile(path).Start;

    /// <summary>The stretch from here to just before <paramref name="end"/>. An end that does not lie after it is passed over.</summary>
    public SourcePosition To(SourcePosition end) =>
        end.File == File && (end.Line > Line || (end.Line == Line && end.Column > Column))
            ? this with
            {
                EndLine = end.Line,
                EndColumn = end.Column,
            }
            : this;

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{File.Path}({Line},{Column})");

    private int LengthOfWord(string line)
    {
        var rest = line.AsSpan(Math.Clamp(Column - 1, 0, line.Length));
        if (rest is ['"' or '\'', .. var quoted] && quoted.IndexOf(rest[0]) is >= 0 and var closing)
        {
            return closing + 2;
        }

        var length = Math.Min(1, rest.Length);
        while (length < rest.Length && IsInWord(rest[length]))
        {
            length++;
        }

        return length;

        static bool IsInWord(char letter) =>
            char.IsLetterOrDigit(letter) || char.IsSurrogate(letter) || letter is '_' or '-' or '.';
    }
}
