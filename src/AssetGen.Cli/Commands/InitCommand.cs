using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Diagnostics;
using AssetGen.Operations;
using AssetGen.Storage;
using AssetGen.Workspace.HandWritten;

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
        Option<bool> csharp = new("--csharp")
        {
            Description = "Add definitions in C#, and a project file so that an IDE completes them",
        };
        Option<bool> ci = new("--ci")
        {
            Description = "In a project that exists: only add the workflow for GitHub, or pin it to this version",
        };
        Command command = new("init", "Start a project, or set up checks for the pack in a repository")
        {
            folder,
            csharp,
            ci,
        };
        command.SetAction(call =>
        {
            if (call.GetValue(ci))
            {
                return call.GetValue(csharp)
                    ? throw new WrongCallException("--ci cannot go with --csharp.")
                    : Pin(ProjectArgument.Locate(call.GetValue(folder), terminal), terminal);
            }

            var root = terminal.FullPath(call.GetValue(folder) ?? ".");
            var packs = ProjectFolder.IsProject(root) ? [] : PackFinder.InRepository(root);
            if (packs is [var pack, ..] && call.GetValue(csharp))
            {
                throw new WrongCallException(
                    $"--csharp starts a new project, and this folder holds a pack in '{pack}'."
                );
            }

            var diagnostics = new DiagnosticBag();
            var files = packs is []
                ? Starter.Create(root, call.GetValue(csharp), diagnostics)
                : Starter.Adopt(root, packs, diagnostics);
            var (heading, nextStep) = packs is []
                ? ($"Started a project in {terminal.Show(root)}:", "Run 'assetgen build --zip' there.")
                : (
                    $"Found a pack in {terminal.Show(Path.GetFullPath(packs[0], root))}, and wrote:",
                    "Run 'assetgen check'. To see only new findings from then on, run 'assetgen check --write-baseline'."
                );
            return new Reporter(terminal, root).Finish(new BuildResult(diagnostics), () =>
                string.Join(Environment.NewLine, [heading, .. files.Select(file => $"  {file}"), nextStep])
            );
        });
        return command;
    }

    private static int Pin(string root, Terminal terminal)
    {
        var diagnostics = new DiagnosticBag();
        var files = Workflow.Pin(root, diagnostics);
        return new Reporter(terminal, root).Finish(new BuildResult(diagnostics), () =>
            $"Wrote {string.Join(" and ", files)}; commit .github/."
        );
    }
}
