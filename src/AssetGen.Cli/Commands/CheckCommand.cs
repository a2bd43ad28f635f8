using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Operations;

namespace AssetGen.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        ProjectArgument target = new("A project, or any pack's folder, zip or jar");
        Command command = new("check", "Report the faults of a project or any pack, and write nothing") { target };
        var checking = new CheckingOptions(command);
        command.SetAction(call =>
        {
            var path = target.LocateProjectOrPack(call, terminal);
            var check = PackCheck.Of(checking.WorkspaceOf(path, call, terminal).Open());
            return checking
                .ReporterOf(call, terminal, path)
                .Finish(check.Result, () =>
                    $"{terminal.OutputPaint.Good("Checked")} {terminal.Show(path)}{Summaries.TargetOf(check.Result)}: {Reporter.Count(check.Files, "file")}, no errors."
                );
        });
        return command;
    }
}
