using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Hosting;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Cli.Reporting;

/// <summary>Findings as SARIF 2.1.0, which GitHub's code scanning and many editors read.</summary>
/// <param name="root">The folder that the findings' paths start at.</param>
/// <param name="workspace">The folder that the log's paths start at.</param>
internal sealed class SarifLog(string root, string workspace)
{
    private const string Schema =
        "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    private const char ByteOrderMark = '\uFEFF';

    public JsonObject Of(IReadOnlyList<Diagnostic> findings)
    {
        var used = findings.Select(finding => finding.Code).ToHashSet();
        var rules = Codes.All.Where(code => used.Contains(code.Id)).ToList();
        var driver = Map(
            ("name", "AssetGen"),
            ("version", Product.Version),
            ("rules", new JsonArray([.. rules.Select(RuleOf)]))
        );
        var run = Map(
            ("tool", Map(("driver", driver))),
            ("columnKind", "utf16CodeUnits"),
            ("results", new JsonArray([.. findings.Select(finding => ResultOf(finding, rules))]))
        );
        return Map(("$schema", Schema), ("version", "2.1.0"), ("runs", List(run)));
    }

    private static JsonObject RuleOf(Code code) =>
        Map(
            ("id", code.Id),
            ("shortDescription", TextOf(code.Title)),
            ("fullDescription", TextOf(code.Cause)),
            ("help", TextOf(code.Cure)),
            ("defaultConfiguration", Map(("level", LevelOf(code.Severity))))
        );

    private static string LevelOf(Severity severity) =>
        severity switch
        {
            Severity.Error => "error",
            Severity.Warning => "warning",
            _ => "note",
        };

    private static JsonObject TextOf(string text) => Map(("text", text));

    /// <summary>In a result's message, SARIF reads brackets as the marks of a link.</summary>
    private static JsonObject MessageOf(string text) => TextOf(text.Replace("](", "\\](", StringComparison.Ordinal));

    private static JsonObject RegionOf(SourcePosition start, SourcePosition end) =>
        Map(
            ("startLine", start.Line),
            ("startColumn", ColumnOf(start)),
            ("endLine", end.Line),
            ("endColumn", ColumnOf(end))
        );

    /// <summary>SARIF does not count a byte-order mark as a character.</summary>
    private static int ColumnOf(SourcePosition position) =>
        position is { Line: 1, Column: > 1, File.Text: [ByteOrderMark, ..] } ? position.Column - 1 : position.Column;

    private static JsonObject ReplacementOf(TextEdit edit)
    {
        var removesMark =
            edit is { File.Text: [ByteOrderMark, ..], Start: { Line: 1, Column: 1 }, End: { Line: 1, Column: 2 } };
        return Map(
            ("deletedRegion", removesMark ? Map(("byteOffset", 0), ("byteLength", 3)) : RegionOf(edit.Start, edit.End)),
            ("insertedContent", edit.NewText is "" ? null : TextOf(edit.NewText))
        );
    }

    private JsonObject ResultOf(Diagnostic finding, List<Code> rules) =>
        Map(
            ("ruleId", finding.Code),
            ("ruleIndex", rules.FindIndex(rule => rule.Id == finding.Code)),
            ("level", LevelOf(finding.Severity)),
            ("message", MessageOf($"{finding.Message}\n{finding.Hint}".TrimEnd())),
            ("locations", List(Map(("physicalLocation", LocationOf(finding.Position))))),
            ("relatedLocations", ListOrNull(finding.Related.Select(RelatedOf))),
            ("fixes", finding.Fix is { Edits.Count: > 0 } fix ? List(FixOf(fix)) : null)
        );

    private JsonObject RelatedOf(RelatedPlace place, int index) =>
        Map(("id", index + 1), ("physicalLocation", LocationOf(place.Position)), ("message", MessageOf(place.Note)));

    private JsonObject FixOf(Fix fix)
    {
        var changes = fix
            .Edits.GroupBy(edit => edit.File.Path)
            .Select(edits =>
                Map(("artifactLocation", FileOf(edits.Key)), ("replacements", ListOrNull(edits.Select(ReplacementOf))))
            );
        return Map(
            ("description", MessageOf(fix.Title)),
            ("artifactChanges", ListOrNull(changes)),
            ("properties", Map(("safe", fix.IsSafe)))
        );
    }

    private JsonObject LocationOf(SourcePosition position) =>
        Map(("artifactLocation", FileOf(position.File.Path)), ("region", RegionOf(position, position.End)));

    private JsonObject FileOf(string path)
    {
        var relative = Path.GetRelativePath(workspace, Path.Combine(root, path.Replace('\0', ' ')));
        var uri = Path.IsPathRooted(relative)
            ? new Uri(relative).AbsoluteUri
            : string.Join('/', relative.Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString));
        return Map(("uri", uri));
    }
}
