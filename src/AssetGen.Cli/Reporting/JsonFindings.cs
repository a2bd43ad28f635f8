using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Cli.Reporting;

/// <summary>Findings for programs. A key that a release has written is never taken away.</summary>
internal static class JsonFindings
{
    public static JsonArray Of(IEnumerable<Diagnostic> findings) => new([.. findings.Select(Of)]);

    private static JsonObject Of(Diagnostic finding)
    {
        var row = Map(
            ("code", finding.Code),
            ("severity", finding.SeverityName),
            ("file", finding.File),
            ("line", finding.Line),
            ("column", finding.Column),
            ("endLine", finding.EndLine),
            ("endColumn", finding.EndColumn),
            ("message", finding.Message),
            ("hint", finding.Hint),
            ("related", ListOrNull(finding.Related.Select(Of)))
        );
        row["fix"] = finding.Fix is { } fix
            ? Map(("title", fix.Title), ("safe", fix.IsSafe), ("edits", ListOrNull(fix.Edits.Select(Of))))
            : null;
        return row;
    }

    private static JsonObject Of(RelatedPlace place) =>
        Map(
            ("file", place.Position.File.Path),
            ("line", place.Position.Line),
            ("column", place.Position.Column),
            ("message", place.Note)
        );

    private static JsonObject Of(TextEdit edit) =>
        Map(
            ("file", edit.File.Path),
            ("line", edit.Start.Line),
            ("column", edit.Start.Column),
            ("endLine", edit.End.Line),
            ("endColumn", edit.End.Column),
            ("text", edit.NewText)
        );
}
