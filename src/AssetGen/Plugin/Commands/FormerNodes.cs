using AssetGen.Formats.Permissions;
using AssetGen.Game;
using AssetGen.Game.Plugin;
using AssetGen.Generators;

namespace AssetGen.Plugin.Commands;

/// <summary>
/// The nodes that <c>--player</c> had in versions before the target. A rule that names one keeps its meaning, since a
/// denial that no longer matched would hand the option to those whom it was written against.
/// </summary>
internal sealed class FormerNodes
{
    private readonly Dictionary<string, ResolvedCommand> commandsByNode = [];

    /// <param name="commands">All of the project's.</param>
    /// <param name="game">The target.</param>
    /// <param name="owners">What the project's own nodes start with, without the dot.</param>
    public FormerNodes(IEnumerable<ResolvedCommand> commands, TargetGame game, string[] owners)
    {
        foreach (var older in game.OtherVersions().Where(other => other.Version < game.Version))
        {
            var conventions = older.CommandConventions;
            Prefixes.AddRange(owners.Select(owner => $"{conventions.OtherPrefix}{owner}."));
            foreach (var command in commands.Where(command => command.OtherNode is not null))
            {
                if (conventions.OtherNodeOf(command.Node) is { } former && former != command.OtherNode)
                {
                    commandsByNode.TryAdd(former, command);
                }
            }
        }
    }

    /// <summary>What those of the project's own nodes started with.</summary>
    public List<string> Prefixes { get; } = [];

    /// <summary>
    /// The commands whose former node a rule names. A wildcard counts only within the project's own nodes: a wider one
    /// is about the game's commands too.
    /// </summary>
    public List<ResolvedCommand> NamedBy(string rule)
    {
        var isOwn = Prefixes.Exists(prefix => rule.StartsWith(prefix, StringComparison.OrdinalIgnoreCase));
        return
        [
            .. commandsByNode
                .Where(former => former.Key == rule || (isOwn && NodeSyntax.WildcardsOver(former.Key).Contains(rule)))
                .Select(former => former.Value),
        ];
    }
}
