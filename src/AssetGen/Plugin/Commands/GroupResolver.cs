using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Permissions;
using AssetGen.Game;
using AssetGen.Game.Plugin;

namespace AssetGen.Plugin.Commands;

/// <summary>Links groups to their parents, turns their rules into nodes, and gives them the commands that name them.</summary>
internal sealed class GroupResolver(
    IReadOnlyList<ResolvedCommand> roots,
    FormerNodes formerNodes,
    TargetGame game,
    DiagnosticBag diagnostics
)
{
    /// <summary>Each group is weighed against every node through all its ancestors.</summary>
    public const int MaxGroups = 200;

    private readonly OrderedDictionary<string, ResolvedGroup> groups = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The declared groups, then the server's other ones. Their parents form no cycle.</summary>
    public IReadOnlyList<ResolvedGroup> Resolve(IEnumerable<PermissionGroup> declared)
    {
        foreach (var source in declared)
        {
            if (groups.Count == MaxGroups)
            {
                diagnostics.Report(Codes.OverLimit, source.Position, $"a project takes at most {MaxGroups} groups");
                return groups.Values;
            }

            Add(source);
        }

        foreach (var (name, parent, _) in game.BuiltInGroups.Chain)
        {
            groups.TryAdd(name, new(name, null, game.BuiltInGroups));
            if (parent is not null)
            {
                groups[name].Parents.Add(groups[parent]);
            }
        }

        foreach (var group in groups.Values)
        {
            Link(group);
        }

        foreach (var command in roots.SelectMany(root => root.WithDescendants))
        {
            Grant(command);
        }

        return groups.Values;
    }

    private void Grant(ResolvedCommand command)
    {
        // A name that comes down from a parent is reported there.
        var isOwn = command.Source.Has(nameof(PluginCommand.Groups));
        foreach (var (name, position) in command.Groups)
        {
            if (Find(name) is not { } group)
            {
                if (isOwn)
                {
                    ReportUnknown(name, position);
                }
            }
            else if (command.Node is { } node && !Denies(group, node))
            {
                group.CommandGrants.Add(
                    new(group.Name, node, Allows: true, $"/{command.Path}", position) { IsFromCommand = true }
                );
            }
        }
    }

    private static bool Denies(ResolvedGroup group, string node) =>
        group.Rules.Exists(rule =>
            !rule.Allows && (rule.Node == node || NodeSyntax.WildcardsOver(node).Contains(rule.Node))
        );

    private ResolvedGroup? Find(string name) => groups.GetValueOrDefault(game.BuiltInGroups.Resolve(name) ?? name);

    private void ReportUnknown(string name, SourcePosition position) =>
        diagnostics.Report(
            Codes.UnknownGroup,
            position,
            $"there is no group '{name}'",
            Spelling.DidYouMean(name, groups.Values.Select(known => known.Name).Union(game.BuiltInGroups.Names))
        );

    private void Add(PermissionGroup source)
    {
        var group = new ResolvedGroup(source.Id, source, game.BuiltInGroups);
        source.ReportUnused(diagnostics, nameof(source.Replaces));
        var isReserved = source.Id.Contains(ServerTarget.CopyMark, StringComparison.Ordinal);
        if (isReserved || !NodeSyntax.IsGroupName(source.Id))
        {
            diagnostics.Report(
                Codes.IllegalGroupName,
                source.Position,
                $"'{source.Id}' cannot be the name of a group",
                isReserved ? $"Leave out '{ServerTarget.CopyMark}', which marks generated groups." : null
            );
            return;
        }

        if (!groups.TryAdd(group.ServerName, group) && groups[group.ServerName].Source is { } first)
        {
            diagnostics.ReportTwice(
                $"the group that the server calls '{group.ServerName}'",
                first.Position,
                source.Position
            );
        }

        AddRules(group, source);
    }

    private void AddRules(ResolvedGroup group, PermissionGroup source)
    {
        List<Rule> grants = [.. source.Allow.SelectMany(rule => Expand(group, rule, allows: true))];
        List<Rule> denials = [.. source.Deny.SelectMany(rule => Expand(group, rule, allows: false))];

        // A wildcard over former nodes has become exact denials. As the wildcard did, they yield to an exact grant.
        denials.RemoveAll(denial =>
            IsSpelledOut(denial)
            && grants.Exists(grant => grant.Node == denial.Node && grant.Context.Count == 0 && !IsSpelledOut(grant))
        );

        // A denial beats a grant of the same node, and a file that holds only the denial cannot be misread.
        HashSet<string> denied = [.. denials.Where(rule => rule.Context.Count == 0).Select(rule => rule.Node)];
        group.Rules.AddRange([.. grants.Where(rule => !denied.Contains(rule.Node)), .. denials]);

        static bool IsSpelledOut(Rule rule) => NodeSyntax.IsWildcard(rule.Written) && !rule.IsWildcard;
    }

    private void Link(ResolvedGroup group)
    {
        foreach (var (name, position) in group.Source?.Placed(nameof(PermissionGroup.Inherits)) ?? [])
        {
            if (Find(name) is not { } parent)
            {
                ReportUnknown(name, position);
            }
            else if (FindPath(parent, group, []) is { } path)
            {
                diagnostics.Report(
                    Codes.GroupCycle,
                    position,
                    $"'{group.Name}' inherits from itself: {string.Join(" -> ", path.Prepend(group.Name))}"
                );
            }
            else if (!group.Parents.Contains(parent))
            {
                group.Parents.Add(parent);
            }
        }
    }

    private static List<string>? FindPath(ResolvedGroup from, ResolvedGroup to, HashSet<ResolvedGroup> seen) =>
        from == to ? [to.Name]
        : seen.Add(from)
        && from.Parents.Select(parent => FindPath(parent, to, seen)).FirstOrDefault(path => path is not null)
            is { } rest
            ? [from.Name, .. rest]
        : null;

    private IEnumerable<Rule> Expand(ResolvedGroup group, PermissionRule rule, bool allows)
    {
        var position = rule.PositionOf(nameof(rule.Node));
        var nodes =
            rule.FindGiven(nameof(rule.Node))?.Value is null ? []
            : rule.Node.StartsWith('/') ? NodesOfCommand(rule.Node, allows, position)
            : formerNodes.NamedBy(rule.Node) is [_, ..] commands ? PresentNodes(rule.Node, commands, position)
            : CheckNode(rule.Node, allows, position);
        return nodes.Select(node => new Rule(group.Name, node, allows, rule.Node, position) { Context = rule.Context });
    }

    private IReadOnlyList<string> NodesOfCommand(string text, bool allows, SourcePosition position)
    {
        if (CommandReference.Find(text, roots, out var hint) is not { } found)
        {
            diagnostics.Report(Codes.UnknownCommand, position, $"there is no command '{text}'", hint);
            return [];
        }

        if (!allows && found.Own.Count == 0)
        {
            diagnostics.Report(
                Codes.NoEffect,
                position,
                $"'{text}' is open to all, so it cannot be denied",
                "Remove 'open' from the command."
            );
        }

        // Denying the parents too would take away the command's siblings.
        return allows ? found.Needed : found.Own;
    }

    private string[] PresentNodes(string former, List<ResolvedCommand> commands, SourcePosition position)
    {
        string[] nodes = [.. commands.Select(command => command.OtherNode).OfType<string>()];
        var more = nodes.Length > 1 ? $" and {nodes.Length - 1} more" : "";
        diagnostics.Report(
            Codes.FormerName,
            position,
            $"'{former}' matches nothing in {game.Version}, so it is written as '{nodes[0]}'{more}",
            $"Write '/{commands[0].Path} --player'{(nodes.Length > 1 ? " and its like" : "")}: that form is right for every version."
        );
        return nodes;
    }

    private string[] CheckNode(string node, bool allows, SourcePosition position)
    {
        var deniesAll = !allows && node == NodeSyntax.Everything;
        if (!deniesAll && (NodeSyntax.IsNode(node) || NodeSyntax.IsWildcard(node)))
        {
            return [node];
        }

        diagnostics.Report(
            Codes.IllegalNode,
            position,
            deniesAll ? "'*' cannot be denied" : $"'{node}' is neither a node nor a wildcard",
            deniesAll ? "A group with no rules and no parents holds nothing."
                : node.StartsWith('-') ? "List it under 'deny', without the minus."
                : node.Contains(' ') ? "If this is a command, put a slash before it."
                : null
        );
        return [];
    }
}
