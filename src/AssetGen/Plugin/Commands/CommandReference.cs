using AssetGen.Diagnostics;

namespace AssetGen.Plugin.Commands;

/// <summary>
/// What a rule that starts with a slash stands for: <c>/warp go</c>; <c>/warp *</c>, with all beneath it; or
/// <c>/heal --player</c>, an option that has a node of its own.
/// </summary>
/// <param name="Own">The nodes of just what is named.</param>
/// <param name="Needed">Those, after the nodes of its parents.</param>
internal sealed record CommandReference(IReadOnlyList<string> Own, IReadOnlyList<string> Needed)
{
    /// <summary>Null, with a <paramref name="hint"/>, where there is no such command.</summary>
    public static CommandReference? Find(string text, IReadOnlyList<ResolvedCommand> roots, out string? hint)
    {
        hint = null;
        var words = text[1..].ToLowerInvariant().Split(' ', StringSplitOptions.RemoveEmptyEntries);
        ResolvedCommand? command = null;
        foreach (var (index, word) in words.Index())
        {
            var level = command?.Children ?? roots;
            if (index == words.Length - 1 && word == "*")
            {
                return Of([.. command?.WithDescendants ?? roots.SelectMany(root => root.WithDescendants)]);
            }

            if (index == words.Length - 1 && command is not null && word is ['-', '-', .. var option])
            {
                hint = $"/{command.Path} has no option of this name with a node of its own.";
                return OfOption(command, option);
            }

            var above = command is null ? "/" : $"/{command.Path} ";
            command = level.FirstOrDefault(inner => inner.Name == word || inner.Aliases.Contains(word));
            if (command is null)
            {
                var nearest = Spelling.Nearest(word, level.Select(inner => inner.Name));
                hint = nearest is null ? null : $"Did you mean '{above}{nearest}'?";
                return null;
            }
        }

        return command is null ? null : Of([command]);
    }

    private static CommandReference Of(List<ResolvedCommand> commands) =>
        new(
            [.. commands.Select(command => command.Node).OfType<string>().Distinct()],
            [.. commands.SelectMany(command => command.Requires).Distinct()]
        );

    private static CommandReference? OfOption(ResolvedCommand command, string option)
    {
        var isTarget = option == "player" && command.TargetsPlayer;
        var node = isTarget
            ? command.OtherNode
            : command
                .Args.FirstOrDefault(argument => argument.Name.Equals(option, StringComparison.OrdinalIgnoreCase))
                ?.Source.Permission;

        // Whether the target of an open command has a node depends on the version, so it can be named in all of them.
        return node is not null ? new([node], [.. command.Requires, node])
            : isTarget ? new([], [])
            : null;
    }
}
