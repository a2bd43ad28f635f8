using System.CommandLine;
using AssetGen.Building;
using AssetGen.Cli.Reporting;

namespace AssetGen.Cli.Commands;

internal static class CleanCommand
{
    public static Command Create(Terminal terminal)
    {
        ProjectArgument project = new();
        Option<string?> output = new("--out")
        {
            HelpName = "FOLDER",
            Description = "The folder that the pack was built into, if not dist/",
        };
        Option<bool> force = new("--force") { Description = "Also remove generated files that someone has changed" };
        Command command = new("clean", "Remove what AssetGen wrote, and nothing else") { project, output, force };
        command.SetAction(call =>
        {
            var root = project.Locate(call, terminal);
            var options = new BuildOptions
            {
                Output = call.GetValue(output) is { } folder ? terminal.FullPath(folder) : null,
                Force = call.GetValue(force),
            };
            var result = new ProjectOutput(root, options, existing: null).Clean();
            return new Reporter(terminal, root).Finish(result, () =>
                $"Removed {Reporter.Count(result.Summary?.Removed ?? 0, "file")}."
            );
        });
        return command;
    }
}
