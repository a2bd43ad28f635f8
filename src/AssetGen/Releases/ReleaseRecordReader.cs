using System.Globalization;
using AssetGen.Diagnostics;

namespace AssetGen.Releases;

/// <summary>Reads <c>released.txt</c> however an editor or a merge has left it.</summary>
internal sealed class ReleaseRecordReader(SourceFile file, DiagnosticBag diagnostics)
{
    private const string FormatWord = "format";

    private readonly ReleaseRecord record = new();
    private readonly HashSet<HeldId> seen = [];
    private SourcePosition? firstConflict;

    public ReleaseRecord Read()
    {
        var lines = ReadLines();
        var formats = lines.FindAll(line => line.Word == FormatWord && IsNumber(line.Rest));
        if (formats is [] && lines is not [])
        {
            diagnostics.Report(
                Codes.ForeignReleaseRecord,
                file.Start,
                $"the file has no line '{FormatWord} {ReleaseRecord.Format}', so no id is checked against it"
            );
            return new() { IsForeign = true };
        }

        if (formats.Find(line => line.Rest != ReleaseRecord.Format.ToString(CultureInfo.InvariantCulture)) is { } later)
        {
            Report(
                later,
                $"the file is in format {later.Rest}, and this AssetGen reads format {ReleaseRecord.Format}",
                "A later AssetGen wrote it. Update AssetGen."
            );
            return record;
        }

        if (firstConflict is { } conflict)
        {
            diagnostics.Report(Codes.ReleaseRecordMerged, conflict, "a merge has left markers here; both sides count");
        }

        foreach (var line in lines.Except(formats))
        {
            Add(line);
        }

        return record;
    }

    private static bool IsNumber(string text) => text.Length > 0 && text.All(char.IsAsciiDigit);

    /// <summary>A merge may also show the lines of the common ancestor, which one side has deleted on purpose.</summary>
    private List<Line> ReadLines()
    {
        List<Line> lines = [];
        var (number, isInAncestor) = (0, false);
        foreach (var whole in file.Text.ReplaceLineEndings("\n").Split('\n'))
        {
            var text = whole.Trim().TrimStart('\uFEFF');
            var position = file.At(++number).To(file.At(number, whole.Length + 1));
            if (MergeMarkers.IsMarker(text))
            {
                firstConflict ??= position;
                isInAncestor = text[0] == '|';
            }
            else if (!isInAncestor && text is not ("" or ['#', ..]))
            {
                var parts = text.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries);
                lines.Add(new(parts[0], parts.ElementAtOrDefault(1) ?? "", position));
            }
        }

        return lines;
    }

    private void Add(Line line)
    {
        if (line.Word == "version")
        {
            AddVersion(line);
        }
        else if (!HeldId.Kinds.Contains(line.Word) || line.Rest == "")
        {
            Report(line, $"a line holds one of {string.Join(", ", HeldId.Kinds)} and an id, or a version");
        }
        else if (new HeldId(line.Word, line.Rest) is var held && seen.Add(held))
        {
            record.Ids.Add(new(held, line.Position));
        }
    }

    private void AddVersion(Line line)
    {
        var gap = line.Rest.LastIndexOfAny([' ', '\t']);
        var (version, digest) = (line.Rest[..Math.Max(gap, 0)].TrimEnd(), line.Rest[(gap + 1)..]);
        if (version == "" || digest.Length != ZipContent.DigestLength || !digest.All(char.IsAsciiHexDigitLower))
        {
            Report(line, $"a version is followed by the {ZipContent.DigestLength} digits that stand for its content");
        }
        else if (record.Find(version) is not { } twin)
        {
            record.Versions.Add(new(version, digest, line.Position));
        }
        else if (twin.Digest != digest)
        {
            Report(
                line,
                $"{version} is recorded with other content on line {twin.Position.Line}",
                "Two branches released the same version. Keep the line of the one that you published."
            );
        }
    }

    private void Report(Line line, string message, string? hint = null) =>
        diagnostics.Report(Codes.BadReleaseRecord, line.Position, message, hint);

    private sealed record Line(string Word, string Rest, SourcePosition Position);
}
