using AssetGen.Diagnostics;
using AssetGen.Operations;

namespace AssetGen.Cli.Reporting;

/// <summary>A mods folder for people: the order of loading, how the packs go together, and then each pack with its errors.</summary>
internal sealed class ModsReport(Terminal terminal, Reporter reporter, bool isStrict)
{
    public int Finish(ModsCheck check, string folder)
    {
        string Success() =>
            $"{terminal.OutputPaint.Good("Checked")} {terminal.Show(folder)}{Summaries.TargetOf(check.Result)}: {Reporter.Count(check.Mods.Count, "mod")}, no errors.";

        if (reporter.FillsOutput)
        {
            reporter.Print(check.Result.Diagnostics);
        }
        else
        {
            PrintOrder(check);
            reporter.Print(check.Between);
            foreach (var mod in check.Mods)
            {
                PrintMod(mod);
            }
        }

        return reporter.Conclude(check.Result, Success);
    }

    private void PrintOrder(ModsCheck check)
    {
        var loaded = check.Mods.Where(mod => mod.Turn is not null).ToList();
        reporter.Say(loaded is [] ? "No pack's assets are loaded." : "The order of loading:");
        foreach (var mod in loaded)
        {
            reporter.Say(TextFinding.Printable($"  {mod.Turn}. {mod.Title} ({mod.Name})"));
        }

        reporter.Say("");
    }

    /// <summary>A server's owner cannot mend other people's warnings, so those are only counted unless they are asked for.</summary>
    private void PrintMod(ModCheck mod)
    {
        var errors = mod.Findings.Count(finding => finding.Severity == Severity.Error);
        var warnings = mod.Findings.Count(finding => finding.Severity == Severity.Warning);
        var counts =
            $"{Reporter.Count(mod.Files, "file")}, {(errors == 0 ? "no errors" : Reporter.Count(errors, "error"))}";
        reporter.Say(
            TextFinding.Printable(
                $"{mod.Name}: {counts}{(warnings == 0 ? "" : $", {Reporter.Count(warnings, "warning")}")}."
            )
        );
        var least =
            reporter.Verbose ? Severity.Info
            : isStrict ? Severity.Warning
            : Severity.Error;
        reporter.Print([.. mod.Findings.Where(finding => finding.Severity >= least)]);
    }
}
