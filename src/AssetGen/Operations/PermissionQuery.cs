using AssetGen.Diagnostics;
using AssetGen.Formats.Permissions;
using AssetGen.Plugin.Commands;
using AssetGen.Workspace;

namespace AssetGen.Operations;

/// <summary>What the server would say to a member of a group.</summary>
/// <param name="IsYes">Every node that was asked for is held.</param>
/// <param name="Reasons">For each node, the rule that decided.</param>
internal sealed record PermissionAnswer(bool IsYes, IReadOnlyList<string> Reasons);

/// <summary>Asks as a server would that has the <c>permissions.json</c> and the commands of a build of the project.</summary>
internal sealed class PermissionQuery
{
    private readonly PluginPlan plan;

    public PermissionQuery(PackWorkspace workspace)
    {
        var loaded = workspace.Load();
        var project = PackGenerator.Describe(loaded);
        plan = new PluginPlan(project);
        Loading = new BuildResult(loaded.Findings.MergedWith(project.Diagnostics));
    }

    /// <summary>Where it has not succeeded, no answer can be trusted.</summary>
    public BuildResult Loading { get; }

    /// <summary>Null, with a <paramref name="fault"/>, where the question names nothing that exists.</summary>
    public PermissionAnswer? Ask(string groupName, string subject, out string fault)
    {
        if (plan.FindGroup(groupName) is not { } group)
        {
            fault =
                $"there is no group '{groupName}'. {Spelling.Suggest(groupName, [.. plan.Groups.Select(known => known.Name)])}";
            return null;
        }

        if (NodesOf(subject, out fault) is not { } nodes)
        {
            return null;
        }

        var decisions = nodes.Select(node => (Node: node, Rule: plan.Server.Decide(group.ServerName, node))).ToList();
        return new(
            decisions.All(decision => decision.Rule is { Allows: true }),
            nodes.Count == 0
                ? [$"{subject} is open to all"]
                : [.. decisions.Select(decision => $"{decision.Node}: {Explain(decision.Node, decision.Rule)}")]
        );
    }

    private IReadOnlyList<string>? NodesOf(string subject, out string fault)
    {
        if (subject.StartsWith('/'))
        {
            var command = CommandReference.Find(subject, plan.Roots, out var hint);
            fault = $"there is no command '{subject}'. {hint}".TrimEnd();
            return command?.Needed;
        }

        fault = $"'{subject}' is neither a node nor a command that starts with a slash.";
        return NodeSyntax.IsNode(subject)
            ? [plan.FormerNodes.NamedBy(subject).FirstOrDefault()?.OtherNode ?? subject]
            : null;
    }

    private string Explain(string node, Rule? rule) =>
        rule switch
        {
            null => "no rule matches, so it is denied"
                + (
                    Spelling.Nearest(node, plan.Permissions.Select(known => known.Node), slips: 2) is { } near
                    && near != node
                        ? $". Did you mean '{near}'?"
                        : ""
                ),
            { IsFromCommand: true } =>
                $"allowed by {rule.Written}, whose groups include {rule.Group}, at {rule.Position}",
            { Position: { } position } =>
                $"{(rule.Allows ? "allowed" : "denied")} by '{rule.Written}' of {rule.Group}, at {position}",
            _ => $"allowed by '{rule.Written}' of {rule.Group}, which is built into the server",
        };
}
