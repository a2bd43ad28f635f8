using AssetGen.Formats.Permissions;

namespace AssetGen.Game.Plugin;

/// <summary>The groups that every server has.</summary>
internal sealed class BuiltInGroups
{
    private readonly Dictionary<string, string> byAnyName = new(StringComparer.OrdinalIgnoreCase);

    public BuiltInGroups(List<Fact> rows)
    {
        Default = rows.Single(row => row["role"] == "default")["name"];
        Admin = rows.Single(row => row["role"] == "admin")["name"];
        Rule everything = new(Admin, NodeSyntax.Everything, Allows: true, NodeSyntax.Everything, Position: null);
        foreach (var row in rows)
        {
            var name = row["name"];
            Chain.Add(new(name, Chain.LastOrDefault()?.Name, name == Admin ? [everything] : []));
            foreach (var known in row.List("aliases").Append(name))
            {
                byAnyName[known] = name;
            }
        }
    }

    /// <summary>The group of players who have no other.</summary>
    public string Default { get; }

    /// <summary>The group that holds every node.</summary>
    public string Admin { get; }

    /// <summary>Each is the parent of the next.</summary>
    public List<ServerGroup> Chain { get; } = [];

    /// <summary>Every name that <see cref="Resolve"/> knows.</summary>
    public IEnumerable<string> Names => byAnyName.Keys;

    /// <summary>The built-in group that a name stands for, the server's older names included; null for any other.</summary>
    public string? Resolve(string name) => byAnyName.GetValueOrDefault(name);
}

internal static class GameGroups
{
    extension(TargetGame game)
    {
        public BuiltInGroups BuiltInGroups => game.Once(game => new BuiltInGroups(game.Table("plugin/groups")));
    }
}
