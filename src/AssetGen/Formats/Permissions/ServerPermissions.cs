using System.Text.Json.Nodes;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Formats.Permissions;

/// <summary>A group in the server's file. A built-in one keeps its own parent, and is given none.</summary>
internal sealed record ServerGroup(string Name, string? Parent, IReadOnlyList<Rule> Rules);

/// <summary>The groups of a server's <c>permissions.json</c>, and the server's way of asking them.</summary>
internal sealed class ServerPermissions
{
    public const string Path = "permissions.json";

    private readonly IReadOnlyList<ServerGroup> groups;
    private readonly Dictionary<string, int> numbers;
    private readonly int[] parents;
    private readonly ILookup<string, (int Group, Rule Rule)> bySignedNode;

    /// <summary>For each node that has been asked for, what each group's own rules say of it.</summary>
    private readonly Dictionary<string, Rule?[]> answers = [];

    /// <summary>The groups' parents must form no cycle.</summary>
    public ServerPermissions(IReadOnlyList<ServerGroup> groups)
    {
        this.groups = groups;
        string[] names = [.. groups.Select(group => group.Name).Union(BuiltInGroups.Names)];
        numbers = names.Index().ToDictionary(pair => pair.Item, pair => pair.Index);
        parents =
        [
            .. names.Select(
                (name, number) =>
                    (BuiltInGroups.ParentOf(name) ?? groups.ElementAtOrDefault(number)?.Parent) is { } parent
                        ? numbers[parent]
                        : -1
            ),
        ];
        var adminHoldsAll = new Rule(
            BuiltInGroups.Admin,
            NodeSyntax.Everything,
            Allows: true,
            NodeSyntax.Everything,
            Position: null
        );
        bySignedNode = groups
            .SelectMany(group => group.Rules.Select(rule => (Group: numbers[group.Name], Rule: rule)))
            .Append((Group: numbers[BuiltInGroups.Admin], Rule: adminHoldsAll))
            .ToLookup(pair => pair.Rule.Signed);
    }

    /// <summary>The rule that decides for a member of the group. Where there is none, the server refuses.</summary>
    public Rule? Decide(string group, string node)
    {
        if (!answers.TryGetValue(node, out var own))
        {
            answers[node] = own = Answer(node);
        }

        var number = numbers[group];
        while (own[number] is null && parents[number] >= 0)
        {
            number = parents[number];
        }

        return own[number];
    }

    public JsonObject ToJson()
    {
        var written = new JsonObject();
        foreach (var (name, parent, rules) in groups)
        {
            written[name] = Map(
                ("parent", parent),
                ("permissions", ListOrNull(rules.Select(rule => rule.Signed).Distinct()) ?? [])
            );
        }

        return Map(("users", new JsonObject()), ("groups", written));
    }

    private Rule?[] Answer(string node)
    {
        string[] wildcards = [.. NodeSyntax.WildcardsOver(node)];
        string[] order = ["-" + node, node, .. Enumerable.Reverse(wildcards).Select(over => "-" + over), .. wildcards];
        var own = new Rule?[parents.Length];
        foreach (var (group, rule) in order.SelectMany(signed => bySignedNode[signed]))
        {
            own[group] ??= rule;
        }

        return own;
    }
}
