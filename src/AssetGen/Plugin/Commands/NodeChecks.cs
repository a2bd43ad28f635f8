using AssetGen.Diagnostics;
using AssetGen.Formats.Permissions;
using AssetGen.Game.Plugin;
using AssetGen.Generators;

namespace AssetGen.Plugin.Commands;

/// <summary>Nodes that the server derives, where they are illegal, surprising, or not the same in every version.</summary>
internal static class NodeChecks
{
    public static void Check(ProjectContext context, NodePrefix prefix, IReadOnlyList<ResolvedCommand> commands)
    {
        var start = context.Game.CommandConventions.NodeOf(prefix.Text, "");
        if (
            commands.FirstOrDefault(command =>
                command.Source.Permission is null && command.Node?.StartsWith(start, StringComparison.Ordinal) == true
            ) is
            { } derived
        )
        {
            CheckPrefix(context, prefix, derived);
        }

        List<ResolvedCommand> targeting = [.. commands.Where(command => command.TargetsPlayer)];
        targeting.ForEach(command => CheckOtherNode(command, context.Diagnostics));
        if (targeting is [var first, ..])
        {
            context.ReportUnserved(
                first.Source.PositionOf(nameof(first.Source.Sender)),
                $"the permission for /{first.Path} --player",
                other => other.CommandConventions.OtherNodeOf(first.Node) == first.OtherNode
            );
        }
    }

    private static void CheckPrefix(ProjectContext context, NodePrefix prefix, ResolvedCommand derived)
    {
        if (!NodeSyntax.IsNode(prefix.Text))
        {
            var accepting = context
                .Game.OtherVersions()
                .FirstOrDefault(other => NodeSyntax.IsNode(other.CommandConventions.PrefixOf(prefix.Plugin)));
            context.Diagnostics.Report(
                Codes.IllegalNode,
                prefix.Position,
                $"the plugin's group and name give /{derived.Path} the illegal node '{derived.Node}'",
                "Use ASCII letters, digits, _ and - in both, or give each command a 'permission'."
                    + (accepting is null ? "" : $" Spaces need a target of {accepting.Version} or later.")
            );
        }
        else if (prefix.IsGuess)
        {
            context.Diagnostics.Report(
                Codes.GuessedNode,
                prefix.Position,
                $"without a manifest, nodes are taken to start with '{prefix.Text}'"
            );
        }
        else if (context.Settings.Java is null)
        {
            // Generated Java names each node, so that no server derives one.
            context.ReportUnserved(prefix.Position, $"the node '{derived.Node}', from a name with a space,", other =>
                other.CommandConventions.PrefixOf(prefix.Plugin) == prefix.Text
            );
        }
    }

    private static void CheckOtherNode(ResolvedCommand command, DiagnosticBag diagnostics)
    {
        if (command is { IsOpen: true, OtherNode: { } shared })
        {
            diagnostics.Report(
                Codes.GuessedNode,
                command.Source.PositionOf(nameof(command.Source.Sender)),
                $"/{command.Path} has no node, so for --player the server asks for '{shared}', which every such command shares",
                "Remove 'open', and allow the command to the default group."
            );
        }
        else if (
            command.OtherNode is { } node
            && command.Children.Find(child => child.Source.Permission is null && child.Node == node) is { } twin
        )
        {
            diagnostics.Report(
                Codes.GuessedNode,
                twin.Source.Position,
                $"/{twin.Path} has the node '{node}', which also allows /{command.Path} --player",
                "Rename the subcommand, or give it a 'permission'."
            );
        }
    }
}
