using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Diagnostics;
using AssetGen.Operations;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        ProjectArgument target = new("A project, any pack's folder, zip or jar, or a folder of mods");
        SinceOption since = new();
        Command command = new("check", "Report the faults of a project or any pack, and mend them with --fix")
        {
            target,
            since,
        };
        var checking = new CheckingOptions(command);
        var fixing = new FixOptions(command);
        command.SetAction(call =>
        {
            var path = target.LocateProjectOrPack(call, terminal);
            var reporter = checking.ReporterOf(call, terminal, path);
            if (ModsFolder.List(path) is { } mods)
            {
                return call.GetResult(since) is null && !fixing.IsGiven(call)
                    ? CheckMods(path, mods, checking.Read(call, terminal), terminal, reporter)
                    : throw new WrongCallException(
                        "--fix, --diff and --since take one pack, and this is a folder of mods."
                    );
            }

            var workspace = checking.WorkspaceOf(path, call, terminal);
            var check = fixing.Check(call, terminal, reporter, workspace, since.CheckerOf(call, terminal), path);
            if (check.Earlier.Count(finding => finding.Severity >= Severity.Warning) is > 0 and var earlier)
            {
                reporter.Say($"Not shown: {Reporter.Count(earlier, "finding")} that the pack had before.");
            }

            return reporter.Finish(check.Result, () =>
                $"{terminal.OutputPaint.Good("Checked")} {terminal.Show(path)}{Summaries.TargetOf(check.Result)}: {Reporter.Count(check.Files, "file")}, no errors."
            );
        });
        return command;
    }

    private static int CheckMods(
        string folder,
        List<string> mods,
        BuildOptions options,
        Terminal terminal,
        Reporter reporter
    )
    {
        var home = ProjectFolder.Locate(null, terminal.WorkingFolder) ?? terminal.WorkingFolder;
        return new ModsReport(terminal, reporter, options.Strict).Finish(
            ModsCheck.Of(new(mods, home, options)),
            folder
        );
    }
}
