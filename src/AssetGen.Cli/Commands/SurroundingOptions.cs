using System.CommandLine;
using AssetGen.Cli.Reporting;

namespace AssetGen.Cli.Commands;

/// <summary>The options that say which game and which other mods lie around a pack.</summary>
internal sealed class SurroundingOptions
{
    private readonly Option<string?> target = TargetOption.Create(
        "The version of the game; by default the project's target, or the newest that the manifest admits"
    );
    private readonly Option<string?> game = new("--game")
    {
        HelpName = "PATH",
        Description = "The game's Assets.zip, an unpacked folder, a game.index or a list of paths",
    };
    private readonly Option<string[]> with = new("--with")
    {
        HelpName = "PACK",
        Description = "Another mod that is loaded with this one, or a folder of mods; may be repeated",
    };

    public SurroundingOptions(Command command)
    {
        command.Add(target);
        command.Add(game);
        command.Add(with);
    }

    public BuildOptions Read(ParseResult call, Terminal terminal) =>
        new()
        {
            Variable = terminal.Variable,
            Target = call.GetValue(target),
            Game = call.GetValue(game) is { } path ? CheckingOptions.Existing(path, terminal) : null,
            With = [.. (call.GetValue(with) ?? []).Select(pack => CheckingOptions.Existing(pack, terminal))],
        };
}
