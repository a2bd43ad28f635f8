using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Operations;
using AssetGen.Releases;

namespace AssetGen.Cli.Commands;

internal static class ReleaseCommand
{
    public static Command Create(Terminal terminal)
    {
        ProjectArgument project = new();
        Option<bool> force = new("--force")
        {
            Description = "Replace and remove files that someone else made or changed; released.txt is still obeyed",
        };
        Command command = new("release", "Build strictly, write the zip, and record its version and ids")
        {
            project,
            force,
        };
        var checking = new CheckingOptions(command);
        command.SetAction(call =>
        {
            var root = project.Locate(call, terminal);
            var (result, version, newIds) = Releaser.Release(
                root,
                checking.Read(call, terminal) with
                {
                    Force = call.GetValue(force),
                }
            );
            var reporter = checking.ReporterOf(call, terminal, root);
            reporter.RefuserOfWarnings = "a release";
            return reporter.Finish(result, () =>
                $"{terminal.OutputPaint.Good("Released")} {version} as {terminal.Show(result.ZipPath ?? root)}{Summaries.TargetOf(result)}: "
                + $"{Reporter.Count(newIds, "new id")}. Commit {ReleaseRecord.FileName}."
            );
        });
        return command;
    }
}
