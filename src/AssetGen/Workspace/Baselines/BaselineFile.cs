using System.Text;
using AssetGen.Diagnostics;

namespace AssetGen.Workspace.Baselines;

/// <summary>What a finding is known by. None of it changes when lines move or a message is reworded.</summary>
/// <param name="File">From the project's root.</param>
/// <param name="Code">Such as <c>AG3402</c>.</param>
/// <param name="Anchor">What stands at the finding's place: see <see cref="Anchors"/>.</param>
internal sealed record BaselineEntry(string File, string Code, string Anchor)
{
    public override string ToString() => $"{File}\t{Code}\t{Anchor}".TrimEnd('\t');
}

/// <summary>An entry, and the line of the baseline that holds it.</summary>
internal sealed record BaselineLine(BaselineEntry Entry, SourcePosition Position);

/// <summary>
/// The baseline as text. It has one sorted line for each finding and no counts, so that two branches which mend
/// different findings change different lines.
/// </summary>
internal static class BaselineFile
{
    public const string Name = "assetgen.baseline";

    private const string Magic = "assetgen-baseline";
    private const string FormatLine = Magic + " 1";

    /// <summary>Every line counts, since a merge with a later format puts a marker before the format's line.</summary>
    public static bool IsFromLaterVersion(SourceFile file) =>
        LineNumbersOf(file)
            .Any(number =>
                file.LineText(number).TrimEnd().Split(' ') is [Magic, var format]
                && int.TryParse(format, out var version)
                && version > 1
            );

    public static void ReportLaterVersion(SourceFile file, DiagnosticBag diagnostics) =>
        diagnostics.Report(
            Codes.BadBaseline,
            file.Start,
            "the baseline is from a later version of AssetGen",
            "Update AssetGen, or delete the file."
        );

    /// <summary>A faulty line is reported, and hides nothing.</summary>
    public static List<BaselineLine> Read(SourceFile file, DiagnosticBag diagnostics)
    {
        List<BaselineLine> lines = [];
        if (IsFromLaterVersion(file))
        {
            ReportLaterVersion(file, diagnostics);
            return lines;
        }

        if (
            LineNumbersOf(file).FirstOrDefault(number => MergeMarkers.IsMarker(file.LineText(number)))
            is > 0
                and var marker
        )
        {
            diagnostics.Report(
                Codes.BadBaseline,
                file.At(marker),
                "a merge has left its markers here",
                "Keep the lines of both sides and delete the markers, or run 'assetgen check --write-baseline'."
            );
        }
        else if (file.LineText(1).TrimEnd() != FormatLine)
        {
            diagnostics.Report(Codes.BadBaseline, file.Start, $"a baseline starts with the line '{FormatLine}'");
            return lines;
        }

        foreach (var number in LineNumbersOf(file))
        {
            var text = file.LineText(number).TrimEnd();
            var position = file.At(number).To(file.At(number, text.Length + 1));
            if (text.Split('\t', 3) is [var path, ['A', 'G', _, _, _, _] code, .. var anchor])
            {
                lines.Add(new(new(path, code, string.Concat(anchor)), position));
            }
            else if (text is not ("" or FormatLine) && !MergeMarkers.IsMarker(text))
            {
                diagnostics.Report(Codes.BadBaseline, position, "this line is not a path, a tab and a code");
            }
        }

        return lines;
    }

    public static byte[] ToBytes(IEnumerable<BaselineEntry> entries)
    {
        var lines = entries.Select(entry => entry.ToString()).Order(StringComparer.Ordinal).Prepend(FormatLine);
        return Encoding.UTF8.GetBytes(string.Join('\n', lines) + "\n");
    }

    private static IEnumerable<int> LineNumbersOf(SourceFile file) =>
        Enumerable.Range(1, file.AtOffset(file.Text.Length).Line);
}
