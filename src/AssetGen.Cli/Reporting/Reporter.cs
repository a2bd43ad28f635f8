using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Cli.Reporting;

internal enum ReportFormat
{
    Text,
    Json,
    GitHub,
    Sarif,
}

/// <summary>Prints a command's findings and its closing line.</summary>
/// <param name="terminal">Where to.</param>
/// <param name="root">The folder that the findings' paths start at.</param>
/// <param name="format">As JSON or SARIF, standard output holds the findings alone.</param>
/// <param name="quiet">Only errors and warnings are printed.</param>
internal sealed class Reporter(
    Terminal terminal,
    string root,
    ReportFormat format = ReportFormat.Text,
    bool quiet = false
)
{
    private bool isOutputTaken = format is ReportFormat.Json or ReportFormat.Sarif;

    /// <summary>Text output folds nothing.</summary>
    public bool Verbose { get; init; }

    /// <summary>What the closing line blames when a run fails on warnings alone.</summary>
    public string RefuserOfWarnings { get; set; } = "--strict";

    /// <summary>Whether the findings themselves go to standard output, for a program to read.</summary>
    public bool FillsOutput => format != ReportFormat.Text;

    public static string Count(int number, string noun) => $"{number} {noun}{(number == 1 ? "" : "s")}";

    /// <summary>Prints the findings, then <paramref name="success"/> or why there was none, and gives the exit code.</summary>
    public int Finish(BuildResult result, Func<string> success)
    {
        Print(result.Diagnostics);
        return Conclude(result, success);
    }

    /// <summary>The closing line and the exit code alone, for findings that have been printed.</summary>
    public int Conclude(BuildResult result, Func<string> success)
    {
        var (errors, warnings) = (Tally(Severity.Error), Tally(Severity.Warning));
        if (!result.Succeeded)
        {
            var cause =
                errors == 0
                    ? $"{Count(warnings, "warning")}, which {RefuserOfWarnings} does not allow"
                    : Count(errors, "error") + (warnings > 0 ? $" and {Count(warnings, "warning")}" : "");
            terminal.Error.WriteLine(
                terminal.ErrorPaint.As(Severity.Error, "Failed")
                    + $" with {cause}.{Fixable(result)}{Baselined(result)}{Tell(Codes.NotLookedInto)}"
            );
            return ExitCodes.Faults;
        }

        var gaps = Tell(Codes.NotVerified) + Tell(Codes.NotLookedInto);
        Say(
            success()
                + (warnings > 0 ? $" {Count(warnings, "warning")}." : "")
                + Fixable(result)
                + Baselined(result)
                + gaps
        );
        return ExitCodes.Fine;

        int Tally(Severity severity) => result.Diagnostics.Count(finding => finding.Severity == severity);

        // A folder of mods has such notes for each pack, and they do not add up to one.
        string Tell(Code code)
        {
            var notes = result.Diagnostics.Where(note => note.Code == code.Id && IsInClosingLine(note)).ToList();
            return notes.DistinctBy(note => note.File).Count() == 1
                ? string.Concat(notes.Select(note => $" {TextFinding.Printable(note.Message)}."))
                : "";
        }
    }

    /// <summary>Null where nobody is watching.</summary>
    public ProgressLine? StartProgress() => terminal.ErrorIsScreen && !quiet ? new ProgressLine(terminal.Error) : null;

    /// <summary>Standard output holds something for a program, so all that is said from now on goes to standard error.</summary>
    public void KeepOffOutput() => isOutputTaken = true;

    public void Say(string line)
    {
        if (!quiet)
        {
            (isOutputTaken ? terminal.Error : terminal.Output).WriteLine(line);
        }
    }

    private static string Baselined(BuildResult result) =>
        result.Baselined > 0 ? $" {Count(result.Baselined, "finding")} in the baseline." : "";

    private static string Fixable(BuildResult result)
    {
        var fixes = result.Diagnostics.Select(finding => finding.Fix).OfType<Fix>().ToList();
        var safe = fixes.Count(fix => fix.IsSafe);
        return (safe, fixes.Count - safe) switch
        {
            (0, 0) => "",
            (_, 0) => $" 'check --fix' corrects {safe}.",
            (0, var others) => $" 'check --fix --unsafe-fixes' corrects {others}.",
            (_, var others) => $" 'check --fix' corrects {safe}, and --unsafe-fixes {others} more.",
        };
    }

    /// <summary>What was not checked is no fault and most packs have some, so it is a few words of the closing line.</summary>
    private static bool IsInClosingLine(Diagnostic finding) =>
        (finding.Code == Codes.NotVerified.Id || finding.Code == Codes.NotLookedInto.Id)
        && finding.Severity == Severity.Info;

    public void Print(IReadOnlyList<Diagnostic> findings)
    {
        var shown = findings.Where(finding => !quiet || finding.Severity >= Severity.Warning);
        if (format == ReportFormat.Json)
        {
            terminal.Output.Write(Encoding.UTF8.GetString(JsonFindings.Of(shown).ToBytes()));
            return;
        }

        shown = shown.Where(finding => Verbose || !IsInClosingLine(finding));
        var workspace = terminal.Variable("GITHUB_WORKSPACE") ?? terminal.WorkingFolder;
        if (format == ReportFormat.Sarif)
        {
            terminal.Output.Write(Encoding.UTF8.GetString(new SarifLog(root, workspace).Of([.. shown]).ToBytes()));
        }
        else if (format == ReportFormat.GitHub)
        {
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
