using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Packs;
using AssetGen.Projects;
using AssetGen.Sources;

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
            var (path, options) = (Locate(call.GetValue(target), terminal), checking.Read(call, terminal));
            var home = ProjectFolder.Locate(null, terminal.WorkingFolder) ?? terminal.WorkingFolder;
            var check = PackReader.IsPack(path)
                ? PackCheck.OfPack(path, home, options)
                : PackCheck.OfProject(path, options);
            return checking
                .ReporterOf(call, terminal, path)
                .Finish(check.Result, () =>
                    $"{terminal.OutputPaint.Good("Checked")} {terminal.Show(path)}: {Reporter.Count(check.Files, "file")}, no errors."
                );
        });
        return command;
    }

    private static string Locate(string? given, Terminal terminal)
    {
        if (given is null)
        {
            return File.Exists(terminal.FullPath(Pack.ManifestPath))
                ? terminal.WorkingFolder
                : ProjectArgument.Locate(null, terminal);
        }

        var path = CheckingOptions.Existing(given, terminal);
        return PackReader.IsPack(path)
            ? path
            : ProjectFolder.Locate(path, terminal.WorkingFolder)
                ?? throw new WrongCallException($"'{given}' is not a project, a folder, a zip or a jar.");
    }
}
