using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Operations;
using AssetGen.Workspace;

namespace AssetGen.Cli.Commands;

internal static class CanCommand
{
    public static Command Create(Terminal terminal)
    {
        Argument<string> group = new("GROUP") { Description = "One of the project's groups, or of the server's" };
        Argument<string> node = new("NODE") { Description = "A permission node, or a command like \"/warp go\"" };
        ProjectArgument project = new();
        var target = TargetOption.Create("The version of the game; by default the one that a build is for");
        Command command = new("can", "Say whether a group holds a permission, and through which rule")
        {
            group,
            node,
            project,
            target,
        };
        command.SetAction(call =>
        {
            var root = project.Locate(call, terminal);
            var query = new PermissionQuery(
                new PackWorkspace(root, new() { Target = call.GetValue(target), Variable = terminal.Variable })
            );
            if (!query.Loading.Succeeded)
            {
                return new Reporter(terminal, root).Finish(query.Loading, () => "");
            }

            var answer = query.Ask(call.GetRequiredValue(group), call.GetRequiredValue(node), out var fault)
                ?? throw new WrongCallException(fault);
            terminal.Output.WriteLine(terminal.OutputPaint.Bold(answer.IsYes ? "yes" : "no"));
            foreach (var reason in answer.Reasons)
            {
                terminal.Output.WriteLine("  " + reason);
            }

            return answer.IsYes ? ExitCodes.Fine : ExitCodes.Faults;
        });
        return command;
    }
}
