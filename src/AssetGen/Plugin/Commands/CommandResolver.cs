using System.Globalization;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Formats.Permissions;
using AssetGen.Game;
using AssetGen.Game.Plugin;

namespace AssetGen.Plugin.Commands;

/// <summary>Builds the tree of commands, and derives their nodes as the server does.</summary>
internal sealed class CommandResolver(
    DefinitionSet definitions,
    TargetGame game,
    string prefix,
    DiagnosticBag diagnostics
)
{
    private readonly ArgumentResolver arguments = new(game, diagnostics);

    /// <summary>
    /// The defaults of subcommands and variants. Nested commands are left out because they would nest for ever, and
    /// groups because they come down from the parent.
    /// </summary>
    private readonly Options? defaults = definitions
        .Defaults.GetValueOrDefault(typeof(PluginCommand))
        ?.Without(
            nameof(PluginCommand.Subcommands),
            nameof(PluginCommand.Variants),
            nameof(PluginCommand.Aliases),
            nameof(PluginCommand.Groups)
        );

    private GivenKey? DefaultGroups =>
        definitions.Defaults.GetValueOrDefault(typeof(PluginCommand))?.FindGiven(nameof(PluginCommand.Groups));

    public List<ResolvedCommand> Resolve() => ResolveLevel(definitions.All<PluginCommand>(), null, new(diagnostics));

    private List<ResolvedCommand> ResolveLevel(
        IEnumerable<PluginCommand> commands,
        ResolvedCommand? parent,
        NameScope names
    )
    {
        List<ResolvedCommand> level = [];
        foreach (var source in commands.Where(command => command.Id.Length > 0))
        {
            var isUsable = ClaimName(source.Id, "a command", source.Position, names);
            var command = ResolveForm(
                source,
                source.Id,
                arguments.Resolve(source),
                parent,
                ClaimAliases(source, names)
            );
            var beneath = new NameScope(diagnostics);
            var subcommands = ResolveLevel(source.Subcommands.Select(inner => inner.Over(defaults)), command, beneath);
            command.Children.AddRange([.. ResolveVariants(source, command, beneath), .. subcommands]);
            if (isUsable)
            {
                level.Add(command);
            }
        }

        return level;
    }

    private IEnumerable<ResolvedCommand> ResolveVariants(PluginCommand source, ResolvedCommand command, NameScope names)
    {
        Dictionary<int, CommandForm> byWords = new() { [command.RequiredWords] = source };
        foreach (var variant in source.Variants.Select(variant => variant.Over(defaults)))
        {
            var args = arguments.Resolve(variant);
            var words = ResolvedCommand.CountWords(args);
            var name = variant.Id.Length > 0 ? variant.Id : "with" + words.ToString(CultureInfo.InvariantCulture);
            if (!byWords.TryAdd(words, variant))
            {
                var other = byWords[words] is CommandVariant ? "the variant" : "the command itself";
                diagnostics.Report(
                    Codes.VariantClash,
                    variant.Position,
                    $"this variant of /{command.Path} requires {words} word{(words == 1 ? "" : "s")}, as does {other} at {byWords[words].Position}"
                );
            }
            else if (ClaimName(name, "a variant", variant.Position, names))
            {
                yield return ResolveForm(variant, name, args, command, []);
            }
        }
    }

    private ResolvedCommand ResolveForm(
        CommandForm source,
        string name,
        List<ResolvedArgument> args,
        ResolvedCommand? parent,
        List<string> aliases
    )
    {
        name = name.ToLowerInvariant();
        var isVariant = source is CommandVariant;
        var derived =
            parent is null ? game.CommandConventions.NodeOf(prefix, name)
            : isVariant ? parent.Stem
            : $"{parent.Stem}.{name}";

        // A variant shares its command's node, and so its lack of one.
        var isOpen = source.Has(nameof(source.Open)) ? source.Open : isVariant && parent is { IsOpen: true };
        var command = new ResolvedCommand
        {
            Game = game,
            Source = source,
            Parent = parent,
            Name = name,
            Args = args,
            Aliases = aliases,
            Groups = GroupsOf(source, parent),
            Stem = source.Permission ?? derived,
            IsOpen = isOpen && source.Permission is null,
            IsCollection = source is PluginCommand { Subcommands.Count: > 0 } && !RunsItself(source),
        };
        CheckKeys(command);
        return command;
    }

    /// <summary>A node of the author's choice often guards what is dangerous, so it never goes to a group unasked.</summary>
    private static IReadOnlyList<(string Text, SourcePosition Position)> GroupsOf(
        CommandForm source,
        ResolvedCommand? parent
    )
    {
        if (source.Has(nameof(PluginCommand.Groups)))
        {
            return [.. source.Placed(nameof(PluginCommand.Groups))];
        }

        return source is PluginCommand { Permission: null } && parent is not null ? parent.Groups : [];
    }

    private bool RunsItself(CommandForm source) =>
        source.Args.Count > 0
        || IsOwn(source, nameof(source.Sender))
        || (source.Confirm && IsOwn(source, nameof(source.Confirm)))
        || (source.Async && IsOwn(source, nameof(source.Async)));

    /// <summary>Written on the command, as opposed to taken from the defaults.</summary>
    private bool IsOwn(CommandForm source, string property) =>
        source.FindGiven(property) is { } given && !ReferenceEquals(given, defaults?.FindGiven(property));

    private void CheckKeys(ResolvedCommand command)
    {
        var source = command.Source;
        source.ReportUnused(diagnostics, nameof(source.Replaces));
        if (source is { Open: true, Permission: not null } && IsOwn(source, nameof(source.Open)))
        {
            diagnostics.Report(
                Codes.KeysConflict,
                source.PositionOf(nameof(source.Open)),
                $"/{command.Path} cannot both be open and have a permission"
            );
        }

        if (
            command.IsOpen
            && source is PluginCommand { Groups.Count: > 0, Subcommands.Count: 0 }
            && !ReferenceEquals(source.FindGiven(nameof(PluginCommand.Groups)), DefaultGroups)
        )
        {
            diagnostics.Report(
                Codes.NoEffect,
                source.PositionOf(nameof(PluginCommand.Groups)),
                $"/{command.Path} is open to all, so 'groups' does not limit who runs it",
                "Remove 'open' or 'groups'."
            );
        }

        if (command is { IsAsync: true, Base.IsAsync: false })
        {
            diagnostics.Report(
                Codes.KeysConflict,
                source.PositionOf(nameof(source.Async)),
                $"/{command.Path} cannot be async, since the server runs a command with a target on the world's thread",
                "Remove 'async', or take the target as an argument."
            );
        }
    }

    private bool ClaimName(string name, string owner, SourcePosition position, NameScope names)
    {
        if (NodeSyntax.IsPart(name))
        {
            return names.Claim(name, owner, position);
        }

        diagnostics.Report(
            Codes.BadCommandName,
            position,
            $"'{name}' cannot be the name of {owner}",
            name.StartsWith('/') ? "Leave out the slash."
                : name.Contains(' ') ? "Put the second word under 'subcommands'."
                : "Use ASCII letters, digits, _ and -. An alias may hold other letters."
        );
        return false;
    }

    private List<string> ClaimAliases(PluginCommand source, NameScope names)
    {
        List<string> aliases = [];
        foreach (var (alias, position) in source.Placed(nameof(source.Aliases)))
        {
            if (!ArgumentResolver.IsToken(alias))
            {
                diagnostics.Report(
                    Codes.BadCommandName,
                    position,
                    $"'{alias}' cannot be an alias",
                    "Use one word, without a slash, quotes, brackets or commas."
                );
            }
            else if (names.Claim(alias, $"an alias of '{source.Id}'", position))
            {
                aliases.Add(alias.ToLowerInvariant());
            }
        }

        return aliases;
    }
}
