using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Game.Installed;
using AssetGen.Operations;

namespace AssetGen.Cli.Commands;

internal static class InstallCommand
{
    private const string NextStep = "In single player, the pack is off until you enable it for the world.";

    public static Command Create(Terminal terminal)
    {
        ProjectArgument project = new();
        Option<string?> to = new("--to")
        {
            HelpName = "FOLDER",
            Description = "A mods folder, such as a server's; by default the installed game's",
        };
        Option<bool> preRelease = new("--pre-release")
        {
            Description = "Install into the game's pre-release, which has a mods folder of its own",
        };
        Option<bool> force = new("--force")
        {
            Description = "Replace and remove files there that someone else made or changed",
        };
        WatchOption watch = new();
        Command command = new("install", "Build the pack into the game's mods folder")
        {
            project,
            to,
            preRelease,
            force,
            watch,
        };
        var checking = new CheckingOptions(command);
        command.SetAction(call =>
        {
            var root = project.Locate(call, terminal);
            var (mods, assets) = (call.GetValue(to), call.GetValue(preRelease)) switch
            {
                (null, false) => (FindUsualMods(terminal), null),
                (null, true) => FindPreRelease(terminal),
                ({ } folder, false) => (terminal.FullPath(folder), null),
                _ => throw new WrongCallException("--to cannot go with --pre-release."),
            };
            var options = checking.Read(call, terminal) with { Force = call.GetValue(force) };

            // As in every command, --game and the project's index come before an installed game.
            if (options.Game is null && File.Exists(assets) && !File.Exists(Path.Combine(root, GameIndex.FileName)))
            {
                options = options with { Game = assets };
            }

            return watch.Run(
                call,
                terminal,
                checking.ReporterOf(call, terminal, root),
                root,
                options,
                result => Summaries.Of(result, "Installed", terminal),
                each => Installer.Install(root, mods, each),
                NextStep
            );
        });
        return command;
    }

    private static string FindUsualMods(Terminal terminal) =>
        GameHome.Find(terminal.Variable) is { } home
            ? Patchline.UsualIn(home).ModsIn(home)
            : throw new WrongCallException("no installed game was found. Name a mods folder with --to.");

    private static (string Mods, string? Assets) FindPreRelease(Terminal terminal) =>
        GameHome.Candidates(terminal.Variable).FirstOrDefault(Patchline.PreRelease.IsInstalledIn) is { } home
            ? (Patchline.PreRelease.ModsIn(home), Patchline.PreRelease.AssetsIn(home))
            : throw new WrongCallException(
                "no installed pre-release was found. Name its mods folder with --to instead."
            );
}
