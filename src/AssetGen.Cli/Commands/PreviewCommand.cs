using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Operations;
using AssetGen.Preview;

namespace AssetGen.Cli.Commands;

internal static class PreviewCommand
{
    public static Command Create(Terminal terminal)
    {
        ProjectArgument subject = new("A project, or a pack as a folder, zip or jar");
        Option<string?> output = new("--out")
        {
            HelpName = "FOLDER",
            Description = "Write the site here, not to generated/preview/",
        };
        Option<bool> force = new("--force") { Description = "Replace files there that someone else made or changed" };
        Option<bool> noGameArt = new("--no-game-art")
        {
            Description = "Leave out pictures and models of the game and of other mods, for a site that you publish",
        };
        Command command = new("preview", "Write a site that shows a pack's items, recipes and the rest")
        {
            subject,
            output,
            force,
            noGameArt,
        };
        var checking = new CheckingOptions(command);
        command.SetAction(call =>
        {
            var options = checking.Read(call, terminal) with
            {
                Output = call.GetValue(output) is { } folder ? terminal.FullPath(folder) : null,
                Force = call.GetValue(force),
            };
            var root = subject.LocateProjectOrPack(call, terminal);
            var preview = Previewer.Write(
                checking.WorkspaceOf(root, call, terminal).Open(),
                terminal.WorkingFolder,
                options,
                showsGameArt: !call.GetValue(noGameArt)
            );
            var result = preview.Build;
            return checking
                .ReporterOf(call, terminal, root)
                .Finish(result, () =>
                    $"Previewed {terminal.Show(root)}{Summaries.TargetOf(result)}. Open {terminal.Show(result.Folder?.PathOf(PreviewSite.StartPage) ?? root)} in a browser."
                    + CaveatsOf(preview)
                );
        });
        return command;
    }

    private static string CaveatsOf(PreviewResult preview)
    {
        var broken = preview.BrokenFiles switch
        {
            0 => "",
            1 => " One file could not be read; the site names it.",
            var count => $" {count} files could not be read; the site names them.",
        };
        return preview.BorrowedFiles == 0
            ? broken
            : $"{broken} It holds art of the game or of other mods. Before you publish it, add --no-game-art.";
    }
}
