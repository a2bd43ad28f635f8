using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Permissions;
using AssetGen.Game;
using AssetGen.Game.Plugin;

namespace AssetGen.Plugin.Commands;

/// <summary>The groups as the server's own file can hold them. No group gains more than was declared.</summary>
internal static class ServerTarget
{
    /// <summary>Stands in the name of a group that copies another's rules, as <c>admin:via:builder</c>.</summary>
    public const string CopyMark = ":via:";

    public static ServerPermissions Translate(
        IReadOnlyList<ResolvedGroup> groups,
        TargetGame game,
        DiagnosticBag diagnostics
    )
    {
        var (builtIn, ancestorsAsked) = (game.BuiltInGroups, game.CommandConventions.AncestorsAsked);
        List<ServerGroup> written = [];
        var chains = groups.ToDictionary(group => group, ChainOf);
        foreach (var group in groups)
        {
            if (group.Source is not { } source)
            {
                continue;
            }

            // The chain can join another group's where the rest of it is the same. Those before that are copied.
            var chain = chains[group];
            var copies = chain
                .Skip(1)
                .TakeWhile((next, index) => !chain.Skip(index + 1).SequenceEqual(chains[next]))
                .ToList();
            string[] names =
            [
                group.ServerName,
                .. copies.Select(copy => group.Name + CopyMark + copy.Name),
                .. chain.Skip(copies.Count + 1).Take(1).Select(joined => joined.ServerName),
            ];
            foreach (var (index, link) in copies.Prepend(group).Index())
            {
                var parent = HoldsAll(link) ? builtIn.Admin : names.ElementAtOrDefault(index + 1);

                // Commands grant themselves to a group by its name, which a copy does not have.
                var rules = link == group ? link.Rules : link.AllRules;
                written.Add(new(names[index], link.IsBuiltIn ? null : parent, [.. rules.Where(IsExpressible)]));
            }

            ReportRules(group, builtIn.Admin, diagnostics);
            ReportParents(group, source, copies, diagnostics);
            if (chain.Skip(1).Skip(ancestorsAsked).FirstOrDefault(link => link.AllRules.Any()) is { } unasked)
            {
                diagnostics.Report(
                    Codes.NotInServerFile,
                    source.PositionOf(nameof(source.Inherits)),
                    $"the server asks only {ancestorsAsked} ancestors, so '{group.Name}' gets nothing from '{unasked.Name}'",
                    "Shorten the chain of parents."
                );
            }
        }

        var fromCommands = groups
            .Where(group => group.CommandGrants.Count > 0)
            .Select(group => new ServerGroup(group.ServerName, null, group.CommandGrants));
        return new(written, builtIn.Chain, fromCommands, ancestorsAsked);
    }

    /// <summary>The server's own groups are a fixed chain, which can only come last.</summary>
    private static List<ResolvedGroup> ChainOf(ResolvedGroup group)
    {
        var own = group.IsBuiltIn ? [] : OwnAncestors(group);
        var highest = group.IsBuiltIn
            ? group
            : own.SelectMany(link => link.Parents).Where(parent => parent.IsBuiltIn).MaxBy(parent => parent.Rank);
        var builtIn = highest
            ?.Lineage()
            .Where(link => link.IsBuiltIn && link.Rank <= highest.Rank)
            .OrderByDescending(link => link.Rank);
        return [.. own, .. builtIn ?? Enumerable.Empty<ResolvedGroup>()];
    }

    /// <summary>The group's lineage, less the server's groups and what is reached only through them.</summary>
    private static List<ResolvedGroup> OwnAncestors(ResolvedGroup group)
    {
        HashSet<ResolvedGroup> reached = [group];
        List<ResolvedGroup> own = [];
        foreach (var link in group.Lineage().Where(link => !link.IsBuiltIn && reached.Contains(link)))
        {
            own.Add(link);
            reached.UnionWith(link.Parents);
        }

        return own;
    }

    private static bool HoldsAll(ResolvedGroup group) =>
        !group.IsBuiltIn && group.Rules.Any(rule => rule is { Node: NodeSyntax.Everything, Context.Count: 0 });

    private static bool IsExpressible(Rule rule) =>
        rule.Node != NodeSyntax.Everything && (rule.Context.Count == 0 || !rule.Allows);

    private static void ReportRules(ResolvedGroup group, string admin, DiagnosticBag diagnostics)
    {
        foreach (var rule in group.Rules)
        {
            var loss = rule switch
            {
                { Context.Count: > 0, Allows: true } =>
                    $"has no contexts, so it leaves out the grant of '{rule.Written}'",
                { Context.Count: > 0 } => $"has no contexts, so it denies '{rule.Written}' everywhere",
                { Node: NodeSyntax.Everything } when HoldsAll(group) =>
                    $"cannot hold a lone '*', so there '{group.Name}' inherits from {admin} alone",
                { Node: NodeSyntax.Everything } when !group.IsAdmin =>
                    "cannot hold a lone '*', so it leaves the grant out",
                _ => null,
            };
            if (loss is not null && rule.Position is { } position)
            {
                diagnostics.Report(Codes.NotInServerFile, position, $"the server's permissions.json {loss}");
            }
        }
    }

    private static void ReportParents(
        ResolvedGroup group,
        PermissionGroup source,
        List<ResolvedGroup> copies,
        DiagnosticBag diagnostics
    )
    {
        var loss =
            copies.Count > 0 && group.Parents.Count > 1
                ? $"gives a group one parent, so there '{group.Name}' gets copies of the rules of {Words.Join(copies.Select(copy => $"'{copy.Name}'"))}"
            : group.IsBuiltIn && group.Parents.Except(ChainOf(group)).Any()
                ? $"cannot change the parent of {group.ServerName}, so it leaves out what '{group.Name}' inherits"
            : null;
        if (loss is not null)
        {
            diagnostics.Report(
                Codes.NotInServerFile,
                source.PositionOf(nameof(source.Inherits)),
                $"the server's permissions.json {loss}"
            );
        }
    }
}
