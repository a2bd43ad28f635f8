using System.Buffers;

namespace AssetGen.Diagnostics;

/// <summary>Puts new text in the place of a stretch of a file. Where the two places are the same, it inserts.</summary>
/// <param name="Start">The first character that goes.</param>
/// <param name="End">Just after the last character that goes.</param>
/// <param name="NewText">What takes their place.</param>
internal sealed record TextEdit(SourcePosition Start, SourcePosition End, string NewText)
{
    private static readonly SearchValues<char> YamlSeparators = SearchValues.Create(":#,[]{}");

    public SourceFile File => Start.File;

    public static TextEdit Between(SourceFile file, int start, int end, string newText) =>
        new(file.AtOffset(start), file.AtOffset(end), newText);

    /// <summary>
    /// Replaces a name inside what an author wrote, such as <c>Ore_Irn</c> in <c>2x Ore_Irn</c>. Null unless the place is
    /// exact, lies in a file that can be edited as text, and holds the name once as a whole word.
    /// </summary>
    public static TextEdit? Replacing(Trace place, string name, string replacement)
    {
        var file = place.Position.File;
        if (!place.IsExact || !CanEdit(file) || name == "" || replacement.Any(NeedsEscape))
        {
            return null;
        }

        var start = file.OffsetOf(place.Position);
        var written = file.Text[start..Math.Max(start, file.OffsetOf(place.Position.End))];
        var spelled = written.StartsWith('"') ? name.Replace("\\", "\\\\", StringComparison.Ordinal) : name;
        if (WholeWords.Find(written, spelled) is not [var at])
        {
            return null;
        }

        // In YAML, a value without quotes cannot start with a sign or hold a separator.
        var needsQuotes = IsYaml(file) && written == spelled && !IsPlainYaml(replacement);
        return Between(file, start + at, start + at + spelled.Length, needsQuotes ? $"\"{replacement}\"" : replacement);
    }

    public static bool IsYaml(SourceFile file) => Path.GetExtension(file.Path).ToUpperInvariant() is ".YAML" or ".YML";

    /// <summary>In code, a table or a template, a value's place is only near the text that gave it.</summary>
    private static bool CanEdit(SourceFile file) =>
        file.Context is null
        && file.Text != ""
        && Path.GetExtension(file.Path).ToUpperInvariant()
            is not (".CS" or ".JAVA" or ".KT" or ".HTML" or ".HTM" or ".CSS");

    private static bool NeedsEscape(char letter) => letter is '"' or '\'' or '\\' || char.IsControl(letter);

    private static bool IsPlainYaml(string text) =>
        text is [not ('>' or '|' or '*' or '&' or '!' or '%' or '@' or '-' or '?' or ' ' or '~'), ..]
        && !text.AsSpan().ContainsAny(YamlSeparators);
}
