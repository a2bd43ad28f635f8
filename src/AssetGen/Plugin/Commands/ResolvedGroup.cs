using AssetGen.Definitions;
using AssetGen.Formats.Permissions;
using AssetGen.Game.Plugin;

namespace AssetGen.Plugin.Commands;

/// <summary>A group whose parents are found, and whose commands have become nodes.</summary>
/// <param name="name">As it was declared.</param>
/// <param name="source">Null for one of the server's own groups that the project leaves as it is.</param>
/// <param name="builtIn">The server's own groups.</param>
internal sealed class ResolvedGroup(string name, PermissionGroup? source, BuiltInGroups builtIn)
{
    public string Name { get; } = name;

    public PermissionGroup? Source { get; } = source;

    public string ServerName { get; } = builtIn.Resolve(name) ?? name;

    /// <summary>Its place in the chain of the server's own groups; -1 for any other.</summary>
    public int Rank { get; } = builtIn.Chain.FindIndex(link => link.Name == builtIn.Resolve(name));

    public bool IsBuiltIn => Rank >= 0;

    public bool IsDefault => ServerName == builtIn.Default;

    public bool IsAdmin => ServerName == builtIn.Admin;

    public int Weight => Source?.Weight ?? 0;

    public List<ResolvedGroup> Parents { get; } = [];

    public List<Rule> Rules { get; } = [];

    /// <summary>
    /// What it gets from the commands that name it. The server asks a group's own rules first, so a node that those
    /// deny is not here.
    /// </summary>
    public List<Rule> CommandGrants { get; } = [];

    public IEnumerable<Rule> AllRules => Rules.Concat(CommandGrants);

    /// <summary>
    /// The group and its ancestors, in the order in which they decide: each group before its parents, a heavier parent
    /// before a lighter one, and else as they are listed.
    /// </summary>
    public List<ResolvedGroup> Lineage()
    {
        List<ResolvedGroup> lineage = [];
        HashSet<ResolvedGroup> seen = [];
        Visit(this);
        lineage.Reverse();
        return lineage;

        void Visit(ResolvedGroup group)
        {
            if (seen.Add(group))
            {
                foreach (var parent in Enumerable.Reverse(group.Parents).OrderBy(parent => parent.Weight))
                {
                    Visit(parent);
                }

                lineage.Add(group);
            }
        }
    }
}
