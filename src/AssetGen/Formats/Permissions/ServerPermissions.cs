using System.Text.Json.Nodes;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Formats.Permissions;

/// <summary>The groups of a server's <c>permissions.json</c>, and the server's way of asking them.</summary>
internal sealed class ServerPermissions
{
    public const string Path = "permissions.json";

    private static readonly Rule AdminHoldsAll = new(
        BuiltInGroups.Admin,
        NodeSyntax.Everything,
        Allows: true,
        NodeSyntax.Everything,
        Position: null
    );

    private readonly OrderedDictionary<string, (string? Parent, OrderedDictionary<string, Rule> Rules)> groups = [];

    /// <summary>A built-in group keeps its parent, so give it none. Parents must form no cycle.</summary>
    public void Add(string name, string? parent, IEnumerable<Rule> rules) =>
        groups[name] = (
            parent,
            new(rules.DistinctBy(rule => rule.Signed).Select(rule => KeyValuePair.Create(rule.Signed, rule)))
        );

    /// <summary>The rule that decides for a member of the group. Where there is none, the server refuses.</summary>
    public Rule? Decide(string group, string node)
    {
        string[] wildcards = [.. NodeSyntax.WildcardsOver(node)];
        string[] order = ["-" + node, node, .. Enumerable.Reverse(wildcards).Select(over => "-" + over), .. wildcards];
        for (var name = group; name is not null; name = ParentOf(name))
        {
            var rules = groups.GetValueOrDefault(name).Rules;
            foreach (var signed in order)
            {
                if (rules?.GetValueOrDefault(signed) is { } rule)
                {
                    return rule;
                }
            }

            if (name == BuiltInGroups.Admin)
            {
                return AdminHoldsAll;
            }
        }

        return null;
    }

    public JsonObject ToJson() =>
        Map(
            ("users", new JsonObject()),
            (
                "groups",
                new JsonObject(
                    groups.Select(group =>
                        KeyValuePair.Create<string, JsonNode?>(
                            group.Key,
                            Map(
                                ("parent", group.Value.Parent),
                                ("permissions", ListOrNull(group.Value.Rules.Keys) ?? [])
                            )
                        )
                    )
                )
            )
        );

    private string? ParentOf(string name) => BuiltInGroups.ParentOf(name) ?? groups.GetValueOrDefault(name).Parent;
}
