using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Plugin;

namespace AssetGen.Plugin.Commands;

/// <summary>A command, subcommand or variant in its place in the tree, as the server will see it.</summary>
internal sealed class ResolvedCommand
{
    public required TargetGame Game { get; init; }

    public required CommandForm Source { get; init; }

    public required ResolvedCommand? Parent { get; init; }

    /// <summary>In lower case; for a variant, its id.</summary>
    public required string Name { get; init; }

    public required IReadOnlyList<ResolvedArgument> Args { get; init; }

    /// <summary>Its node, or the one that it would have if it were not open. Nodes beneath it start with this.</summary>
    public required string Stem { get; init; }

    public required bool IsOpen { get; init; }

    /// <summary>It does nothing but list its subcommands.</summary>
    public required bool IsCollection { get; init; }

    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>The groups that it names or takes from its parent, as they were written. A variant has none.</summary>
    public required IReadOnlyList<(string Text, SourcePosition Position)> Groups { get; init; }

    /// <summary>Its Java gives its node to its <see cref="Groups"/>. An open command only passes them on.</summary>
    public bool GrantsItself => !IsOpen && Groups.Count > 0;

    /// <summary>
    /// Its Java calls <c>setPermissionGroups</c>. The server gives a subcommand without that call to its parent's groups,
    /// so one that they must not hold makes the call with no groups.
    /// </summary>
    public bool SetsGroups => GrantsItself || (!IsOpen && !IsVariant && Parent is { GrantsItself: true });

    /// <summary>Its variants, then its subcommands.</summary>
    public List<ResolvedCommand> Children { get; } = [];

    public bool IsVariant => Source is CommandVariant;

    public Sender Sender => IsCollection ? Sender.Any : Source.Sender;

    public bool Confirms => Source.Confirm && !IsCollection;

    public bool IsAsync => Source.Async && !IsCollection;

    public bool TargetsPlayer => Sender == Sender.TargetPlayer;

    /// <summary>The server's class for it.</summary>
    public SenderFacts Base => Game.Senders.Nearest(IsCollection ? SenderFacts.Collection : Sender.ToString(), IsAsync);

    public string? Node => IsOpen ? null : Stem;

    /// <summary>What a player types after the slash.</summary>
    public string Path =>
        Parent is null ? Name
        : IsVariant ? Parent.Path
        : $"{Parent.Path} {Name}";

    /// <summary>Unlike its path, this tells a variant from its command.</summary>
    public string Key => Parent is null ? Name : $"{Parent.Key}.{Name}";

    /// <summary>
    /// The nodes that running it takes, outermost first. The server asks for nothing above a command that is open or
    /// sets its groups.
    /// </summary>
    public IEnumerable<string> Requires =>
        IsOpen ? []
        : SetsGroups ? [Stem]
        : (Parent?.Requires ?? []).Append(Stem).Distinct();

    /// <summary>What <c>--player</c> takes; null where it takes no node.</summary>
    public string? OtherNode => TargetsPlayer ? Game.CommandConventions.OtherNodeOf(Node) : null;

    public int RequiredWords => CountWords(Args);

    public IEnumerable<ResolvedCommand> WithDescendants =>
        Children.SelectMany(child => child.WithDescendants).Prepend(this);

    public string Usage =>
        string.Join(
            ' ',
            [
                "/" + Path,
                .. Args.OrderBy(argument => argument.Kind != ArgumentKind.Required).Select(argument => argument.Usage),
                .. Base.Options.Select(option => $"[--{option}=?]"),
                .. Confirms ? ["[--confirm]"] : Array.Empty<string>(),
            ]
        );

    public static int CountWords(IEnumerable<ResolvedArgument> args) =>
        args.Where(argument => argument.Kind == ArgumentKind.Required).Sum(argument => argument.Type.Words.Count);
}
