using System.Globalization;
using AssetGen.Diagnostics;

namespace AssetGen.Cli.Reporting;

/// <summary>A finding for people: its line in the compilers' form, the source with the faulty text marked, and the cure.</summary>
internal static class TextFinding
{
    private const int ExcerptWidth = 160;

    public static string Format(Diagnostic finding, Paint paint)
    {
        List<string> lines =
        [
            $"{paint.Bold(Printable(finding.Position.ToString()))}: {paint.As(finding.Severity, $"{finding.SeverityName} {finding.Code}")}: {Printable(finding.Message)}",
        ];
        if (finding.Position.File.LineText(finding.Line) is { Length: > 0 } source)
        {
            // A minified file is one long line, so only the part around the column is shown.
            var column = Math.Clamp(finding.Column - 1, 0, source.Length);
            var start = source.Length > ExcerptWidth ? Math.Max(0, column - ExcerptWidth / 2) : 0;
            var end = finding.EndLine == finding.Line ? finding.EndColumn - 1 : source.Length;
            var width = Math.Max(1, Math.Min(end, Math.Min(source.Length, start + ExcerptWidth)) - column);
            var number = finding.Line.ToString(CultureInfo.InvariantCulture).PadLeft(5);
            lines.Add(
                paint.Dim($"{number} | ")
                    + Printable(source.Substring(start, Math.Min(ExcerptWidth, source.Length - start)))
            );
            lines.Add(
                paint.Dim("| ".PadLeft(number.Length + 3))
                    + new string(' ', column - start)
                    + paint.As(finding.Severity, new string('^', width))
            );
        }

        lines.Add($"  {Printable(finding.Hint)}");
        return string.Join(Environment.NewLine, lines) + Environment.NewLine;
    }

    /// <summary>A line for each of the finding's other places.</summary>
    public static string FormatRelated(Diagnostic finding, Paint paint) =>
        string.Concat(
            finding.Related.Select(place =>
                $"    {paint.Dim(Printable($"{place.Position}:"))} {Printable(place.Note)}{Environment.NewLine}"
            )
        );

    /// <summary>A control character in someone's file must not move the cursor or start a line of its own.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));
}
