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
    private readonly int ancestorsAsked;
    private readonly ILookup<string, (int Group, Rule Rule)> bySignedNode;

    /// <summary>For each node that has been asked for, what each group's own rules say of it.</summary>
    private readonly Dictionary<string, Rule?[]> answers = [];

    /// <param name="groups">Those of the file. Their parents must form no cycle.</param>
    /// <param name="builtIn">The server's own, whose parents the file cannot change.</param>
    /// <param name="fromCommands">The grants that commands make, by the server's name for each group.</param>
    /// <param name="ancestorsAsked">How far the server follows a chain of parents.</param>
    public ServerPermissions(
        IReadOnlyList<ServerGroup> groups,
        IReadOnlyList<ServerGroup> builtIn,
        IEnumerable<ServerGroup> fromCommands,
        int ancestorsAsked
    )
    {
        (this.groups, this.ancestorsAsked) = (groups, ancestorsAsked);
        ServerGroup[] distinct = [.. builtIn.UnionBy(groups, group => group.Name)];
        numbers = distinct.Index().ToDictionary(pair => pair.Item.Name, pair => pair.Index);
        parents = Array.ConvertAll(distinct, group => group.Parent is { } parent ? numbers[parent] : -1);
        bySignedNode = groups
            .Concat(builtIn)
            .Concat(fromCommands)
            .SelectMany(group => group.Rules.Select(rule => (Group: numbers[group.Name], Rule: rule)))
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
        for (var asked = 0; asked < ancestorsAsked && own[number] is null && parents[number] >= 0; asked++)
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
