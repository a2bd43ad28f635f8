using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Diagnostics;
using AssetGen.Operations;
using AssetGen.Packs;
using AssetGen.Storage;
using AssetGen.Workspace;
using AssetGen.Workspace.Baselines;
using AssetGen.Workspace.HandWritten;

namespace AssetGen.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        ProjectArgument target = new(
            "A project, a plugin's repository, any pack's folder, zip or jar, or a folder of mods"
        );
        Option<bool> writeBaseline = new("--write-baseline")
        {
            Description = $"Store today's findings in {BaselineFile.Name}, so that later runs report only new ones",
        };
        SinceOption since = new();
        WatchOption watch = new();
        Command command = new("check", "Report the faults of a project or any pack, and correct them with --fix")
        {
            target,
            since,
            writeBaseline,
            watch,
        };
        var checking = new CheckingOptions(command);
        var fixing = new FixOptions(command);
        command.SetAction(call =>
        {
            bool[] modes = [call.GetValue(writeBaseline), call.GetValue(watch), fixing.IsGiven(call)];
            if (modes.Count(isOn => isOn) > 1)
            {
                throw new WrongCallException("--write-baseline, --watch and --fix or --diff do not go together.");
            }

            var path = target.LocateProjectOrPack(call, terminal);
            var reporter = checking.ReporterOf(call, terminal, path);
            if (PackFinder.InSourceRepository(path) is [] && ModsFolder.List(path) is { } mods)
            {
                return call.GetResult(since) is null && !modes.Contains(true)
                    ? CheckMods(path, mods, checking.Read(call, terminal), terminal, reporter)
                    : throw new WrongCallException(
                        "--fix, --diff, --since, --watch and --write-baseline take one pack, and this is a folder of mods."
                    );
            }

            var workspace = checking.WorkspaceOf(path, call, terminal);
            if (call.GetValue(writeBaseline))
            {
                return call.GetValue(since) is null
                    ? WriteBaseline(workspace, path, reporter, terminal)
                    : throw new WrongCallException(
                        "--write-baseline stores all findings, so it cannot go with --since."
                    );
            }

            var files = 0;
            return watch.Run(call, terminal, reporter, path, checking.Read(call, terminal), Describe, _ => Check());

            BuildResult Check()
            {
                var check = fixing.Check(call, terminal, reporter, workspace, since.CheckerOf(call, terminal), path);
                if (check.Earlier.Count(finding => finding.Severity >= Severity.Warning) is > 0 and var earlier)
                {
                    reporter.Say($"Not shown: {Reporter.Count(earlier, "finding")} that the pack had before.");
                }

                files = check.Files;
                return check.Result;
            }

            string Describe(BuildResult result) =>
                $"{terminal.OutputPaint.Good("Checked")} {terminal.Show(path)}{Summaries.TargetOf(result)}: {Reporter.Count(files, "file")}, no {(result.Baselined > 0 ? "new " : "")}errors";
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

    private static int WriteBaseline(PackWorkspace workspace, string path, Reporter reporter, Terminal terminal)
    {
        if (PackSource.IsArchive(path))
        {
            throw new WrongCallException("an archive has no place for a baseline. Give a project or a pack's folder.");
        }

        var findings = new DiagnosticBag();
        if (BaselineWriter.Write(workspace.Open(), path, findings) is not { } count)
        {
            reporter.Say("The baseline was not written: these errors have to be fixed first.");
            return reporter.Finish(new BuildResult(findings), () => "");
        }

        return reporter.Finish(new BuildResult(findings), () =>
            $"Wrote {Reporter.Count(count, "finding")} to {terminal.Show(Path.Combine(path, BaselineFile.Name))}; commit it."
        );
    }
}
