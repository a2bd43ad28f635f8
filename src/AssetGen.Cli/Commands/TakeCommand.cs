using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Game.Installed;
using AssetGen.Operations;

namespace AssetGen.Cli.Commands;

internal static class TakeCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string?> assets = new("ASSETS")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = "The game's Assets.zip or an unpacked folder; by default the installed game's",
            Validators = { ProjectArgument.RefuseOptions },
        };
        Option<bool> force = new("--force")
        {
            Description = "Replace files in game.taken/ even if someone has changed them",
        };
        Command command = new("take", "Copy the game's files that the project needs, to build without the game")
        {
            assets,
            force,
        };
        var checking = new CheckingOptions(command);
        command.SetAction(call =>
        {
            var (root, options) = (ProjectArgument.Locate((string?)null, terminal), checking.Read(call, terminal));
            var game = call.GetValue(assets) is { } given
                ? CheckingOptions.Existing(given, terminal)
                : options.Game
                    ?? GameHome.FindAssets(terminal.Variable)
                    ?? throw new WrongCallException("no installed game was found. Give the path of its Assets.zip.");
            var result = GameTaker.Take(root, options with { Game = game, Force = call.GetValue(force) });
            return checking.ReporterOf(call, terminal, root).Finish(result, () => Describe(result, terminal));
        });
        return command;
    }

    private static string Describe(BuildResult result, Terminal terminal)
    {
        var (written, kept, removed) = result.Summary ?? new(0, 0, 0);
        var done =
            written + kept == 0
                ? "The project needs no file of the game."
                : $"{terminal.OutputPaint.Good("Stored")} {Reporter.Count(written + kept, "file")} of the game in {terminal.Show(result.Folder?.Root ?? "")}.";
        return removed == 0 ? done : $"{done} Removed {Reporter.Count(removed, "file")} that it no longer needs.";
    }
}
