using AssetGen.Diagnostics;

namespace AssetGen.Cli.Reporting;

/// <summary>Findings for people: those of one code and cause are one entry, and errors come last, nearest the prompt.</summary>
internal static class FoldedFindings
{
    private const int FewestToFold = 3;

    /// <summary>After the first. Each error has to be mended, so more of those are shown.</summary>
    private const int MostPlaces = 2;
    private const int MostPlacesOfErrors = 9;

    public static IEnumerable<string> Format(IReadOnlyList<Diagnostic> findings, Paint paint, bool verbose)
    {
        var causes = findings.ToLookup(CauseOf);
        HashSet<string> folded = [];
        foreach (var finding in findings.OrderBy(finding => (int)finding.Severity))
        {
            var alike = causes[CauseOf(finding)];
            if (verbose || alike.Count() < FewestToFold)
            {
                yield return TextFinding.Format(finding, paint)
                    + (verbose ? TextFinding.FormatRelated(finding, paint) : "");
            }
            else if (folded.Add(CauseOf(finding)))
            {
                yield return Fold([.. alike], paint);
            }
        }
    }

    private static string Fold(List<Diagnostic> alike, Paint paint)
    {
        var first = alike[0];
        var others = alike[1..];

        // A finding that says something else is worth more than the same one in another place.
        var shown = others
            .Where(other => other.Message != first.Message)
            .DistinctBy(other => other.Message)
            .Union(others)
            .Take(first.Severity == Severity.Error ? MostPlacesOfErrors : MostPlaces)
            .ToList();
        var heading =
            shown.Count < others.Count
                ? $"{others.Count} more like this (--verbose lists all), such as:"
                : $"{others.Count} more like this:";
        var lines = shown.Select(other =>
            "    "
            + TextFinding.Printable(
                other.Position
                    + (other.Message == first.Message ? "" : $": {other.Message}")
                    + (other.Hint == first.Hint ? "" : $". {other.Hint}")
            )
        );
        return TextFinding.Format(first, paint)
            + string.Concat(lines.Prepend("  " + paint.Dim(heading)).Select(line => line + Environment.NewLine));
    }

    private static string CauseOf(Diagnostic finding) => $"{finding.Code} {finding.Cause}";
}
