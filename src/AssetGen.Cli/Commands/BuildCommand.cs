using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Storage;

namespace AssetGen.Cli.Commands;

internal static class BuildCommand
{
    public static Command Create(Terminal terminal)
    {
        ProjectArgument project = new();
        Option<string?> output = new("--out")
        {
            HelpName = "FOLDER",
            Description = "Write the pack here, not to dist/. What else lies there is checked as part of it",
        };
        Option<string?> zip = new("--zip")
        {
            HelpName = "FILE",
            Arity = ArgumentArity.ZeroOrOne,
            Description = "Zip the pack too; by default as <modId>-<version>.zip in the project",
        };
        Option<bool> verify = new("--verify") { Description = "Write nothing, and fail if the output is out of date" };
        Option<bool> force = new("--force")
        {
            Description = "Replace and remove files that someone else made or changed",
        };
        WatchOption watch = new();
        Command command = new("build", "Build the pack into dist/") { project, output, zip, verify, force, watch };
        var checking = new CheckingOptions(command);
        command.SetAction(call =>
        {
            var (projectPath, zipPath) = (call.GetValue(project), call.GetValue(zip));
            if (
                projectPath is null
                && zipPath is not null
                && ProjectFolder.Locate(zipPath, terminal.WorkingFolder) is not null
            )
            {
                // In "build --zip my-pack", the word after --zip is the project.
                (projectPath, zipPath) = (zipPath, null);
            }

            var root = ProjectArgument.Locate(projectPath, terminal);
            var options = checking.Read(call, terminal) with
            {
                Output = call.GetValue(output) is { } folder ? terminal.FullPath(folder) : null,
                Zip = call.GetResult(zip) is not null,
                ZipPath = zipPath is null ? null : terminal.FullPath(zipPath),
                Verify = call.GetValue(verify),
                Force = call.GetValue(force),
            };
            if (options.Verify && options.Zip)
            {
                throw new WrongCallException("--verify writes nothing, so it cannot go with --zip.");
            }

            return watch.Run(
                call,
                terminal,
                checking.ReporterOf(call, terminal, root),
                root,
                options,
                result => Summaries.Of(result, options.Verify ? "Verified" : "Built", terminal),
                each => Compiler.Build(root, each)
            );
        });
        return command;
    }
}
