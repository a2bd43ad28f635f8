using System.Text;
using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Cli.Reporting;

internal enum ReportFormat
{
    Text,
    Json,
    GitHub,
}

/// <summary>Prints a command's findings and its closing line.</summary>
/// <param name="terminal">Where to.</param>
/// <param name="root">The folder that the findings' paths start at.</param>
/// <param name="format">As JSON, standard output holds the findings alone.</param>
/// <param name="quiet">Only errors and warnings are printed.</param>
internal sealed class Reporter(
    Terminal terminal,
    string root,
    ReportFormat format = ReportFormat.Text,
    bool quiet = false
)
{
    /// <summary>Text output folds nothing.</summary>
    public bool Verbose { get; init; }

    public static string Count(int number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>Prints the findings, then <paramref name="success"/> or why there was none, and gives the exit code.</summary>
    public int Finish(BuildResult result, Func<string> success)
    {
        Print(result.Diagnostics);
        var (errors, warnings) = (Tally(Severity.Error), Tally(Severity.Warning));
        if (!result.Succeeded)
        {
            var cause =
                errors == 0
                    ? $"{Count(warnings, "warning")}, which --strict does not allow"
                    : Count(errors, "error") + (warnings > 0 ? $" and {Count(warnings, "warning")}" : "");
            terminal.Error.WriteLine(terminal.ErrorPaint.As(Severity.Error, "Failed") + $" with {cause}.");
            return ExitCodes.Faults;
        }

        var unverified = result.Diagnostics.FirstOrDefault(IsUnverified) is { } names ? $" {names.Message}." : "";
        Say(success() + (warnings > 0 ? $" {Count(warnings, "warning")}." : "") + unverified);
        return ExitCodes.Fine;

        int Tally(Severity severity) => result.Diagnostics.Count(finding => finding.Severity == severity);
    }

    /// <summary>Null where nobody is watching.</summary>
    public ProgressLine? StartProgress() => terminal.ErrorIsScreen && !quiet ? new ProgressLine(terminal.Error) : null;

    public void Say(string line)
    {
        if (!quiet)
        {
            (format == ReportFormat.Json ? terminal.Error : terminal.Output).WriteLine(line);
        }
    }

    /// <summary>It is no fault and nearly every pack has it, so it is a few words of the closing line.</summary>
    private static bool IsUnverified(Diagnostic finding) =>
        finding.Code == Codes.NotVerified.Id && finding.Severity == Severity.Info;

    private static JsonObject ToJson(Diagnostic finding) =>
        GameJson.Map(
            ("code", finding.Code),
            ("severity", finding.SeverityName),
            ("file", finding.File),
            ("line", finding.Line),
            ("column", finding.Column),
            ("endLine", finding.EndLine),
            ("endColumn", finding.EndColumn),
            ("message", finding.Message),
            ("hint", finding.Hint),
            ("related", GameJson.ListOrNull(finding.Related.Select(ToJson)))
        );

    private static JsonObject ToJson(RelatedPlace place) =>
        GameJson.Map(
            ("file", place.Position.File.Path),
            ("line", place.Position.Line),
            ("column", place.Position.Column),
            ("message", place.Note)
        );

    private void Print(IReadOnlyList<Diagnostic> findings)
    {
        var shown = findings.Where(finding => !quiet || finding.Severity >= Severity.Warning);
        if (format == ReportFormat.Json)
        {
            terminal.Output.Write(Encoding.UTF8.GetString(new JsonArray([.. shown.Select(ToJson)]).ToBytes()));
            return;
        }

        shown = shown.Where(finding => Verbose || !IsUnverified(finding));
        if (format == ReportFormat.GitHub)
        {
            var workspace = terminal.Variable("GITHUB_WORKSPACE") ?? terminal.WorkingFolder;
            foreach (var finding in shown)
            {
                terminal.Output.WriteLine(GitHubAnnotation.Format(finding, root, workspace));
            }
        }
        else if (shown.ToList() is [_, ..] listed)
        {
            foreach (var entry in FoldedFindings.Format(listed, terminal.ErrorPaint, Verbose))
            {
                terminal.Error.WriteLine(entry);
            }
        }
    }
}
