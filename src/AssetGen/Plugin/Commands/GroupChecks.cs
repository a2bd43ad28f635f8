using AssetGen.Diagnostics;
using AssetGen.Formats.Permissions;
using AssetGen.Game.Plugin;

namespace AssetGen.Plugin.Commands;

/// <summary>Rules that are legal, but unlikely to do what their author meant.</summary>
internal static class GroupChecks
{
    public static void Check(PluginPlan plan, string modId, DiagnosticBag diagnostics)
    {
        CheckDeclared(plan, modId, diagnostics);
        foreach (var group in plan.DeclaredGroups)
        {
            foreach (var command in plan.Commands)
            {
                CheckDeniedCollection(plan, group, command, diagnostics);
                if (
                    command.Node is { } node
                    && plan.Server.Decide(group.ServerName, node) is { Allows: true, Position: { } position } grant
                )
                {
                    CheckParents(plan, group, command, grant, position, diagnostics);
                    if (group.IsDefault && command.Confirms && grant.Written.EndsWith('*'))
                    {
                        diagnostics.Report(
                            Codes.DangerousWildcard,
                            position,
                            $"'{grant.Written}' gives the default group /{command.Path}, which is marked 'confirm'"
                        );
                    }
                }
            }
        }
    }

    /// <summary>Denying a command that only lists its subcommands is meant to deny them, which <c>groups</c> prevents.</summary>
    private static void CheckDeniedCollection(
        PluginPlan plan,
        ResolvedGroup group,
        ResolvedCommand command,
        DiagnosticBag diagnostics
    )
    {
        if (
            command is not { IsCollection: true, Node: { } node }
            || plan.Server.Decide(group.ServerName, node) is not { Allows: false, Position: { } position } denial
            || denial.Group != group.Name
        )
        {
            return;
        }

        var kept = command.WithDescendants.FirstOrDefault(inner =>
            inner is { GrantsItself: true, IsCollection: false }
            && plan.Server.Decide(group.ServerName, inner.Stem) is { IsFromCommand: true }
        );
        if (kept is not null)
        {
            diagnostics.Report(
                Codes.DenialMissesSubcommands,
                position,
                $"'{group.Name}' can still run /{kept.Path}, which it holds through 'groups'",
                $"Deny '/{command.Path} *', or just the subcommands that it must not run."
            );
        }
    }

    private static void CheckDeclared(PluginPlan plan, string modId, DiagnosticBag diagnostics)
    {
        var otherPrefix = plan.Game.CommandConventions.OtherPrefix;
        string[] prefixes =
        [
            $"{plan.Prefix}.",
            $"{modId}.",
            $"{otherPrefix}{plan.Prefix}.",
            $"{otherPrefix}{modId}.",
            .. plan.FormerNodes.Prefixes,
        ];
        string[] nodes = [.. plan.Permissions.Select(permission => permission.Node)];
        HashSet<string> matching = [.. nodes, .. nodes.SelectMany(NodeSyntax.WildcardsOver)];
        foreach (var rule in plan.DeclaredGroups.SelectMany(group => group.Rules))
        {
            if (
                !matching.Contains(rule.Node)
                && prefixes.Any(prefix => rule.Node.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
                && rule.Position is { } position
            )
            {
                var ofTarget = otherPrefix + rule.Node;
                diagnostics.Report(
                    Codes.UndeclaredNode,
                    position,
                    $"nothing declares {(rule.IsWildcard ? "a node under " : "")}'{rule.Node}'",
                    matching.Contains(ofTarget)
                        ? $"Did you mean '{ofTarget}'? In {plan.Game.Version} the server puts its own prefix before the node for --player."
                        : Spelling.DidYouMean(rule.Node, matching)
                );
            }
        }
    }

    private static void CheckParents(
        PluginPlan plan,
        ResolvedGroup group,
        ResolvedCommand command,
        Rule grant,
        SourcePosition position,
        DiagnosticBag diagnostics
    )
    {
        foreach (var node in grant.Group == group.Name && !command.IsVariant ? command.Requires : [])
        {
            // Denying a parent is the short way to take a whole family out of a wildcard.
            var rule = plan.Server.Decide(group.ServerName, node);
            if (rule is null || (!rule.Allows && !grant.IsWildcard))
            {
                diagnostics.Report(
                    Codes.ParentNotGranted,
                    position,
                    $"'{group.Name}' cannot run /{command.Path}, since it lacks '{node}'",
                    rule is null
                        ? $"Allow '/{command.Path}', which includes its parents."
                        : $"It is denied at {rule.Position}."
                );
                return;
            }
        }
    }
}
