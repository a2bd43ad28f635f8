using System.CommandLine;
using AssetGen.Cli.Reporting;

namespace AssetGen.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        ProjectArgument target = new("A project, or any pack's folder, zip or jar");
        Command command = new("check", "Report the faults of a project or any pack, and mend them with --fix")
        {
            target,
        };
        var checking = new CheckingOptions(command);
        var fixing = new FixOptions(command);
        command.SetAction(call =>
        {
            var path = target.LocateProjectOrPack(call, terminal);
            var reporter = checking.ReporterOf(call, terminal, path);
            var check = fixing.Check(call, terminal, reporter, checking.WorkspaceOf(path, call, terminal), path);
            return reporter.Finish(check.Result, () =>
                $"{terminal.OutputPaint.Good("Checked")} {terminal.Show(path)}{Summaries.TargetOf(check.Result)}: {Reporter.Count(check.Files, "file")}, no errors."
            );
        });
        return command;
    }
}
