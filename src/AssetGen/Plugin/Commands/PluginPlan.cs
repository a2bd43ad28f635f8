using AssetGen.Definitions;
using AssetGen.Formats.Permissions;
using AssetGen.Game;
using AssetGen.Generators;

namespace AssetGen.Plugin.Commands;

/// <summary>A project's commands, nodes and groups, resolved once for every output and for <c>can</c>.</summary>
internal sealed class PluginPlan
{
    public PluginPlan(GeneratorContext context)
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

    /// <summary>The server's own are among them.</summary>
    public IReadOnlyList<ResolvedGroup> Groups { get; }

    public IEnumerable<ResolvedGroup> DeclaredGroups => Groups.Where(group => group.Source is not null);

    public ServerPermissions Server { get; }

    /// <summary>The names of the declared groups that hold every one of the nodes.</summary>
    public IEnumerable<string> Holders(IEnumerable<string> nodes) =>
        DeclaredGroups
            .Where(group => nodes.All(node => Server.Decide(group.ServerName, node) is { Allows: true }))
            .Select(group => group.Name);
}
