using AssetGen.Definitions;
using AssetGen.Formats.Permissions;
using AssetGen.Game;
using AssetGen.Game.Plugin;
using AssetGen.Generators;

namespace AssetGen.Plugin.Commands;

/// <summary>A project's commands, nodes and groups, resolved once for every output and for <c>can</c>.</summary>
internal sealed class PluginPlan
{
    public PluginPlan(ProjectContext context)
    {
        var (definitions, diagnostics) = (context.Definitions, context.Diagnostics);
        var prefix = NodePrefix.Of(context);
        (Game, Prefix) = (context.Game, prefix.Text);
        Roots = new CommandResolver(definitions, Game, Prefix, diagnostics).Resolve();
        Commands = [.. Roots.SelectMany(root => root.WithDescendants)];
        NodeChecks.Check(context, prefix, Commands);
        FormerNodes = new(Commands, Game, [Prefix, context.ModId]);
        Permissions = new PermissionTable(Commands, definitions.All<PermissionNode>(), diagnostics).All;
        Groups = new GroupResolver(Roots, FormerNodes, Game, diagnostics).Resolve(definitions.All<PermissionGroup>());
        Server = ServerTarget.Translate(Groups, Game, diagnostics);
    }

    public TargetGame Game { get; }

    public string Prefix { get; }

    public IReadOnlyList<ResolvedCommand> Roots { get; }

    /// <summary>Each command, followed by its variants and subcommands.</summary>
    public IReadOnlyList<ResolvedCommand> Commands { get; }

    public FormerNodes FormerNodes { get; }

    public IReadOnlyCollection<ResolvedPermission> Permissions { get; }

    /// <summary>Every group, including the server's own.</summary>
    public IReadOnlyList<ResolvedGroup> Groups { get; }

    public IEnumerable<ResolvedGroup> DeclaredGroups => Groups.Where(group => group.Source is not null);

    /// <summary>The groups that the project declares, and those of the server's own that a command names.</summary>
    public IEnumerable<ResolvedGroup> UsedGroups =>
        Groups.Where(group => group.Source is not null || group.CommandGrants.Count > 0);

    public ServerPermissions Server { get; }

    /// <summary>The names of the <see cref="UsedGroups"/> that hold every one of the nodes.</summary>
    public IEnumerable<string> Holders(IEnumerable<string> nodes) =>
        UsedGroups
            .Where(group => nodes.All(node => Server.Decide(group.ServerName, node) is { Allows: true }))
            .Select(group => group.Name);

    /// <summary>
    /// What a command passes to <c>setPermissionGroups</c>; null where it makes no such call. The server compares these
    /// names exactly, and maps no old name to a new one as it does in its file.
    /// </summary>
    public List<string>? ServerGroupsOf(ResolvedCommand command) =>
        command.SetsGroups
            ? [.. command.Groups.Select(group => FindGroup(group.Text)?.ServerName).OfType<string>().Distinct()]
            : null;

    /// <summary>Finds a group by any of its names, in capitals or not.</summary>
    public ResolvedGroup? FindGroup(string name)
    {
        var wanted = Game.BuiltInGroups.Resolve(name) ?? name;
        return Groups.FirstOrDefault(group => group.ServerName.Equals(wanted, StringComparison.OrdinalIgnoreCase));
    }
}
