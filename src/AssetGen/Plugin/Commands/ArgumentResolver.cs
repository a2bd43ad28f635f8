using System.Globalization;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Permissions;
using AssetGen.Game;
using AssetGen.Game.Plugin;

namespace AssetGen.Plugin.Commands;

/// <summary>Holds a command's arguments to what the server can register and parse.</summary>
internal sealed class ArgumentResolver(TargetGame game, DiagnosticBag diagnostics)
{
    /// <summary>They become a Java record, whose constructor has room for 127 at the least.</summary>
    public const int MaxArguments = 100;

    public List<ResolvedArgument> Resolve(CommandForm command)
    {
        if (command.Args.Count > MaxArguments)
        {
            diagnostics.Report(Codes.OverLimit, command.Position, $"a command takes at most {MaxArguments} arguments");
        }

        var names = new NameScope(diagnostics);
        List<string> added = ["help", .. game.Senders.Nearest(command.Sender.ToString(), command.Async).Options];
        if (command.Confirm)
        {
            added.Add("confirm");
        }

        List<ResolvedArgument> resolved = [];
        foreach (var argument in command.Args.Where(argument => argument.Id.Length > 0).Take(MaxArguments))
        {
            var kind =
                argument.Type == ArgumentType.Flag ? ArgumentKind.Flag
                : argument.Default is not null ? ArgumentKind.Default
                : argument.Optional ? ArgumentKind.Optional
                : ArgumentKind.Required;
            argument.ReportUnused(diagnostics, nameof(argument.Replaces));
            CheckKeys(argument, kind);
            CheckChoices(argument);
            CheckRange(argument);
            var defaults = ReadDefault(argument);
            if (ClaimNames(argument, kind, added, names))
            {
                resolved.Add(new(argument, game.FactsOf(argument.Type), kind, defaults));
            }
        }

        CheckGreedy(resolved);
        return resolved;
    }

    /// <summary>One word to the server's tokenizer.</summary>
    public static bool IsToken(string text) =>
        text is not ("" or ['-', '-', ..] or ['/', ..])
        && !text.Any(letter => char.IsWhiteSpace(letter) || char.IsControl(letter) || "\"'\\[],".Contains(letter));

    private static string Show(double number) => number.ToString(CultureInfo.InvariantCulture);

    private bool ClaimNames(CommandArgument argument, ArgumentKind kind, List<string> added, NameScope names)
    {
        var isUsable = Claim(argument.Id, "an argument", argument.Position);
        foreach (var (alias, position) in argument.Placed(nameof(argument.Aliases)))
        {
            Claim(alias, $"an alias of '{argument.Id}'", position);
        }

        return isUsable;

        bool Claim(string name, string owner, SourcePosition position)
        {
            // A required argument's name is only shown, never typed.
            var isTyped = kind != ArgumentKind.Required;
            if (!(isTyped ? NodeSyntax.IsWord(name) : NodeSyntax.IsPart(name)))
            {
                diagnostics.Report(Codes.BadCommandName, position, $"'{name}' cannot be the name of an argument");
                return false;
            }

            var lower = name.ToLowerInvariant();
            if (isTyped && added.Contains(lower))
            {
                diagnostics.Report(
                    Codes.NameUsedTwice,
                    position,
                    $"'--{name}' is used twice: here, and by the server for such a command",
                    lower == "confirm"
                        ? "Rename the argument, or remove 'confirm: true' from the command."
                        : "Rename the argument."
                );
            }

            return names.Claim(name, owner, position);
        }
    }

    private void CheckKeys(CommandArgument argument, ArgumentKind kind)
    {
        const string OnlyOptional = "is only for an argument that is optional, has a default or is a flag";
        var (isRequired, type) = (kind == ArgumentKind.Required, argument.Type);
        Refuse(nameof(argument.Aliases), isRequired && argument.Aliases.Count > 0, OnlyOptional);
        Refuse(nameof(argument.Permission), isRequired && argument.Permission is not null, OnlyOptional);
        Refuse(nameof(argument.List), argument.List && type == ArgumentType.Flag, "cannot go with a flag");
        Refuse(
            nameof(argument.List),
            argument.List && game.FactsOf(type).IsList,
            "cannot go with a type that is a list already"
        );
        Refuse(
            nameof(argument.Choices),
            argument.Choices.Count > 0 && type != ArgumentType.String,
            "is only for a string"
        );

        var isNumber = type is ArgumentType.Integer or ArgumentType.Float or ArgumentType.Double;
        Refuse(nameof(argument.Min), argument.Min is not null && !isNumber, "is only for an integer, float or double");
        Refuse(nameof(argument.Max), argument.Max is not null && !isNumber, "is only for an integer, float or double");
        Refuse(nameof(argument.Max), argument.Max < argument.Min, "is less than 'min'");

        void Refuse(string property, bool isWrong, string why)
        {
            // A type that could not be read has been reported, and nothing follows from the one in its place.
            if (isWrong && argument.FindGiven(nameof(argument.Type)) is not { Value: null })
            {
                diagnostics.Report(
                    Codes.KeysConflict,
                    argument.PositionOf(property),
                    $"'{property.ToLowerInvariant()}' {why}",
                    $"Remove it, or change the other keys of '{argument.Id}'."
                );
            }
        }
    }

    private void CheckChoices(CommandArgument argument)
    {
        var names = new NameScope(diagnostics);
        foreach (var (choice, position) in argument.Placed(nameof(argument.Choices)))
        {
            if (IsToken(choice))
            {
                names.Claim(choice, "a choice", position);
            }
            else
            {
                diagnostics.Report(
                    Codes.BadCommandName,
                    position,
                    $"'{choice}' cannot be a choice",
                    "Use one word, without quotes, brackets or commas."
                );
            }
        }
    }

    private void CheckRange(CommandArgument argument)
    {
        foreach (
            var (property, bound) in new[]
            {
                (nameof(argument.Min), argument.Min),
                (nameof(argument.Max), argument.Max),
            }
        )
        {
            if (
                bound is { } number
                && argument.Type is ArgumentType.Integer or ArgumentType.Float
                && ArgumentWords.FindFault(game.FactsOf(argument.Type), Show(number)) is { } expected
            )
            {
                diagnostics.Report(
                    Codes.BadValue,
                    argument.PositionOf(property),
                    $"'{property.ToLowerInvariant()}' takes {expected} of 32 bits here, not '{Show(number)}'"
                );
            }
        }
    }

    private List<string> ReadDefault(CommandArgument argument)
    {
        IEnumerable<JsonNode?> values = argument.Default switch
        {
            null => [],
            JsonArray list when argument.List => list,
            var only => [only],
        };
        List<string> texts = [];
        foreach (var value in values)
        {
            var text = (value as JsonValue)?.ToString();
            if (FindFault(argument, text) is { } expected)
            {
                var found =
                    text is not null ? $"'{text}'"
                    : value is JsonArray ? "a list"
                    : value is null ? "null"
                    : "a map";
                diagnostics.Report(
                    Codes.BadDefault,
                    argument.PositionOf(nameof(argument.Default)),
                    $"the default of '{argument.Id}' must be {expected}, not {found}"
                );
            }
            else if (text is not null)
            {
                texts.Add(FindChoice(argument, text) ?? text);
            }
        }

        return texts;
    }

    private static string? FindChoice(CommandArgument argument, string text) =>
        argument.Choices.FirstOrDefault(choice => choice.Equals(text, StringComparison.OrdinalIgnoreCase));

    private string? FindFault(CommandArgument argument, string? text) =>
        text is null ? "a single value"
        : argument.Type == ArgumentType.Flag
            ? (text == "false" ? null : "false, since a flag is off unless it is typed")
        : argument.Choices.Count > 0 && FindChoice(argument, text) is null
            ? $"one of {string.Join(", ", argument.Choices)}"
        : ArgumentWords.FindFault(game.FactsOf(argument.Type), text)
            ?? ArgumentWords.ToNumber(text) switch
            {
                { } number when argument.Min is { } min && number < min => $"{Show(min)} or more",
                { } number when argument.Max is { } max && number > max => $"{Show(max)} or less",
                _ => null,
            };

    private void CheckGreedy(List<ResolvedArgument> args)
    {
        var last = args.FindLast(argument => argument.Kind == ArgumentKind.Required);
        foreach (var greedy in args.Where(argument => argument.Source.Type == ArgumentType.GreedyString))
        {
            if (greedy.Kind != ArgumentKind.Required || greedy.Source.List)
            {
                diagnostics.Report(
                    Codes.GreedyNotLast,
                    greedy.Source.Position,
                    $"'{greedy.Name}' takes the rest of the line, so it can be neither optional nor a list",
                    "Make it a string, or add a variant without it."
                );
            }
            else if (!ReferenceEquals(greedy, last))
            {
                diagnostics.Report(
                    Codes.GreedyNotLast,
                    greedy.Source.Position,
                    $"'{greedy.Name}' takes the rest of the line, but '{last?.Name}' comes after it"
                );
            }
        }
    }
}
