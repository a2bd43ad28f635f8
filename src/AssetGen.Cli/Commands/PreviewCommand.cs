using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Operations;
using AssetGen.Output.Preview;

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
        Command command = new("preview", "Write a site that shows a pack's items, recipes and the rest")
        {
            subject,
            output,
            force,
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
            var result = Previewer.Write(
                checking.WorkspaceOf(root, call, terminal).Open(),
                terminal.WorkingFolder,
                options
            );
            return checking
                .ReporterOf(call, terminal, root)
                .Finish(result, () =>
                    $"Previewed {terminal.Show(root)}{Summaries.TargetOf(result)}. Open {terminal.Show(result.Folder?.PathOf(PreviewSite.StartPage) ?? root)} in a browser."
                );
        });
        return command;
    }
}
