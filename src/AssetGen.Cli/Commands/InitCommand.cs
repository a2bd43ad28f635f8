using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Diagnostics;
using AssetGen.Projects;

namespace AssetGen.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string?> folder = new("FOLDER")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = "Where to start it; by default the working folder",
            Validators = { ProjectArgument.RefuseOptions },
        };
        Command command = new("init", "Start a project that builds as it is") { folder };
        command.SetAction(call =>
        {
            var root = terminal.FullPath(call.GetValue(folder) ?? ".");
            var diagnostics = new DiagnosticBag();
            var files = Starter.Create(root, diagnostics);
            return new Reporter(terminal, root).Finish(new BuildResult(diagnostics), () =>
                string.Join(
                    Environment.NewLine,
                    [
                        $"Started a project in {terminal.Show(root)}:",
                        .. files.Select(file => $"  {file}"),
                        "Run 'assetgen build --zip' there.",
                    ]
                )
            );
        });
        return command;
    }
}
