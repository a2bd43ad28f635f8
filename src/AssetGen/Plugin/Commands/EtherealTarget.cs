using System.Globalization;
using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Formats.Permissions;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Plugin.Commands;

/// <summary>The groups as EtherealPerms' <c>groups.json</c>, where parents, prefixes and metadata are nodes too.</summary>
internal static class EtherealTarget
{
    public const string Path = "mods/EtherealLabs_EtherealPerms/groups.json";

    public static JsonObject Translate(PluginPlan plan, DiagnosticBag diagnostics)
    {
        var file = new JsonObject();
        HashSet<Rule> reported = [];
        foreach (var group in plan.DeclaredGroups)
        {
            file[NameOf(group)] = Map(
                ("name", NameOf(group)),
                ("weight", group.Weight),
                ("nodes", List([.. NodesOf(group)]))
            );
            ReportReserved(group, diagnostics);
            ReportLostDenials(group, plan, reported, diagnostics);
        }

        return file;
    }

    private static string NameOf(ResolvedGroup group) => group.Name.ToLowerInvariant();

    private static bool IsReserved(Rule rule) =>
        rule.Node.ToLowerInvariant().Split('.') is ["group" or "prefix" or "suffix" or "meta", _, ..];

    private static IEnumerable<JsonNode> NodesOf(ResolvedGroup group)
    {
        var weight = group.Weight.ToString(CultureInfo.InvariantCulture);
        var isAdmin = group.Lineage().Any(link => link.IsAdmin && (link == group || link.Source is null));
        string?[] facts =
        [
            group.IsDefault ? "etherealperms.default" : null,
            // Of two parents of one weight, the later wins here.
            .. group
                .Parents.SelectMany(NearestDeclared)
                .Distinct()
                .Reverse()
                .Select(parent => "group." + NameOf(parent)),
            group.Source?.Prefix is { } prefix ? $"prefix.{weight}.{prefix}" : null,
            group.Source?.Suffix is { } suffix ? $"suffix.{weight}.{suffix}" : null,
            .. group.Source?.Meta.Select(entry => $"meta.{entry.Key}.{entry.Value}") ?? [],
            isAdmin ? NodeSyntax.Everything : null,
        ];
        return
        [
            .. facts.OfType<string>().Select(key => Node(key, true, [])),
            .. group
                .AllRules.Where(rule => !IsReserved(rule))
                .DistinctBy(rule => (rule.Signed, string.Join('\n', rule.Context)))
                .Select(rule => Node(rule.Node, rule.Allows, rule.Context)),
        ];
    }

    private static IEnumerable<ResolvedGroup> NearestDeclared(ResolvedGroup group) =>
        group.Source is null ? group.Parents.SelectMany(NearestDeclared) : [group];

    private static JsonObject Node(string key, bool value, IEnumerable<KeyValuePair<string, string>> context) =>
        Map(("key", key), ("value", value), ("context", PluginManifests.ToMap(context)));

    private static void ReportReserved(ResolvedGroup group, DiagnosticBag diagnostics)
    {
        foreach (var rule in group.AllRules.Where(IsReserved))
        {
            Report(
                rule,
                $"EtherealPerms would not read '{rule.Node}' as a permission, so its file leaves it out",
                diagnostics
            );
        }
    }

    /// <summary>The plugin passes on to the server only what is granted, so a wider or narrower grant outlives a denial.</summary>
    private static void ReportLostDenials(
        ResolvedGroup group,
        PluginPlan plan,
        HashSet<Rule> reported,
        DiagnosticBag diagnostics
    )
    {
        Dictionary<string, Rule> last = [];
        foreach (
            var rule in Enumerable.Reverse(group.Lineage()).SelectMany(link => link.Source is null ? [] : link.AllRules)
        )
        {
            last[rule.Node] = rule;
        }

        foreach (
            var node in last.Values.Any(rule => !rule.Allows)
                ? last.Keys.Union(plan.Permissions.Select(known => known.Node))
                : []
        )
        {
            if (
                plan.Server.Decide(group.ServerName, node) is { Allows: false, Context.Count: 0 } denial
                && NodeSyntax
                    .WildcardsOver(node)
                    .Prepend(node)
                    .Select(last.GetValueOrDefault)
                    .FirstOrDefault(rule => rule is { Allows: true })
                    is { } grant
                && reported.Add(denial)
            )
            {
                Report(
                    denial,
                    $"in EtherealPerms, '{group.Name}' holds '{node}' through '{grant.Written}' in spite of this denial",
                    diagnostics
                );
            }
        }
    }

    private static void Report(Rule rule, string message, DiagnosticBag diagnostics)
    {
        if (rule.Position is { } position)
        {
            diagnostics.Report(Codes.NotInEtherealPerms, position, message);
        }
    }
}
