using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Diagnostics;
using AssetGen.Game.Installed;
using AssetGen.Operations;
using AssetGen.Storage;

namespace AssetGen.Cli.Commands;

internal static class GameCommand
{
    public static Command Create(Terminal terminal) =>
        new("game", "Work with the game's own assets") { Index(terminal), TakeCommand.Create(terminal) };

    private static Command Index(Terminal terminal)
    {
        Argument<string?> assets = new("ASSETS")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = "The game's Assets.zip or an unpacked folder; by default the installed game's",
            Validators = { ProjectArgument.RefuseOptions },
        };
        Option<string?> schemas = new("--schemas")
        {
            HelpName = "FOLDER",
            Description = "The schemas that the game's server generated, so that checks follow your very version",
        };
        Command command = new(
            "index",
            "Write game.index: the game's paths, checksums, benches and text keys, to commit for CI"
        )
        {
            assets,
            schemas,
        };
        command.SetAction(call =>
        {
            var given = call.GetValue(assets) is { } path
                ? GameLocation.At(CheckingOptions.Existing(path, terminal))
                : default;
            var schemaFolder = call.GetValue(schemas) is { } folder
                ? GameLocation.At(CheckingOptions.Existing(folder, terminal)).Schemas
                    ?? throw new WrongCallException($"'{folder}' holds none of the game's schemas, such as Item.json.")
                : given.Schemas;
            var source = given.Assets
                ?? GameHome.FindAssets(terminal.Variable)
                ?? throw new WrongCallException("no installed game was found. Give the path of its Assets.zip.");
            var root = ProjectFolder.Locate(null, terminal.WorkingFolder) ?? terminal.WorkingFolder;
            var (target, diagnostics) = (Path.Combine(root, GameIndex.FileName), new DiagnosticBag());
            var index = GameIndexer.Write(source, schemaFolder, target, diagnostics);
            return new Reporter(terminal, root).Finish(new BuildResult(diagnostics), () =>
                $"{terminal.OutputPaint.Good("Wrote")} {terminal.Show(target)}: {Reporter.Count(index?.Paths.Count() ?? 0, "path")}, "
                + $"{Reporter.Count(index?.TextKeys.Count ?? 0, "text key")} and {Reporter.Count(index?.Benches.Count ?? 0, "bench block")}"
                + (index?.Schemas is null ? "." : ", with the facts of the schemas.")
            );
        });
        return command;
    }
}
