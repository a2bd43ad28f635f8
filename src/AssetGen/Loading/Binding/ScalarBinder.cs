using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Imaging;
using AssetGen.Loading.Tables;
using AssetGen.Storage;

namespace AssetGen.Loading.Binding;

/// <summary>Reads single values and holds them to their key's rules. Null means that a fault was reported.</summary>
internal sealed class ScalarBinder(DiagnosticBag diagnostics)
{
    /// <summary>The words that follow "a number", with their space; empty for a number without bounds.</summary>
    public static string DescribeRange(KeyAttribute rules) =>
        (double.IsFinite(rules.Min), double.IsFinite(rules.Max)) switch
        {
            (true, true) => $" from {Scalars.ToText(rules.Min)} to {Scalars.ToText(rules.Max)}",
            (true, false) => $" of {Scalars.ToText(rules.Min)} or more",
            (false, true) => $" of {Scalars.ToText(rules.Max)} or less",
            _ => "",
        };

    public object? Bind(KeyType shape, KeyAttribute rules, Entry entry)
    {
        if (entry.Value is not ScalarNode { Text: var text })
        {
            var hint =
                entry.Value is ListNode
                    ? "Keep one of the values, without the brackets. If the [ is part of a text, put the text in quotes."
                    : "Write the value straight after the colon. Put quotes around a text that starts with { or holds ': '.";
            return ReportType(entry, "a single value", hint);
        }

        return shape.Sort switch
        {
            ValueSort.Boolean => Scalars.ToSwitch(text)
                ?? ReportType(entry, "true or false", "Write true or false; yes and no do as well."),
            ValueSort.Integer or ValueSort.Number => BindNumber(text, shape.Sort == ValueSort.Integer, rules, entry),
            ValueSort.Choice => BindChoice(Respell(text, shape.Type), shape.ChoiceNames, entry) is { } name
                ? Enum.Parse(shape.Type, name, ignoreCase: true)
                : null,
            ValueSort.Text => BindText(entry) is { } english ? new Text(english) : null,
            _ when rules.Choices is { } choices => BindChoice(text, choices, entry),
            _ => BindFormat(text, rules.Format, entry.Value.Position, entry.Value is CellNode),
        };
    }

    /// <summary>A text that players read.</summary>
    public string? BindText(Entry entry)
    {
        if (entry.Value is not ScalarNode { Text: var text, Position: var position } scalar)
        {
            ReportType(entry, "a text", "Put quotes around a text that starts with { or [.");
            return null;
        }

        if (scalar.IsPlain && IsCutShort(text, position))
        {
            diagnostics.Report(
                Codes.TextCutShort,
                position,
                $"the text ends at '{text}', since YAML takes the rest for a comment"
            );
        }

        return text;
    }

    public string? BindLocale(Entry entry)
    {
        var locale = Locales.Normalize(entry.Key);
        if (locale is null)
        {
            var hint = entry.Value.IsNull
                ? "Put quotes around a text that starts with { or holds a comma."
                : Locales.Cure;
            diagnostics.Report(Codes.BadValue, entry.Position, $"'{entry.Key}' is not a locale", hint);
        }

        return locale;
    }

    public string? BindFormat(string text, TextFormat format, SourcePosition position, bool isCell = false)
    {
        var value = format switch
        {
            TextFormat.Any => text,
            TextFormat.Path => text.Replace('\\', '/'),
            TextFormat.Id => text,
            _ => text.Trim(),
        };
        if (FindFault(value, format) is not var (code, message))
        {
            return value;
        }

        diagnostics.Report(code, position, message, isCell ? CureInCell(code, value) : null);
        return null;
    }

    public void ReportNoMap(Entry entry, string expected) =>
        ReportType(
            entry,
            expected,
            entry.Value switch
            {
                CellNode => $"Give each of its keys a column, headed like {entry.Key}.name.",
                ListNode => "Write each entry as 'name: value', with no dash in front and no square brackets.",
                _ => "Put its keys in braces, or indent them on the lines below, with a space after each colon.",
            }
        );

    private object? ReportType(Entry entry, string expected, string hint)
    {
        var found = entry.Value switch
        {
            ScalarNode scalar => $"'{scalar.Text}'",
            ListNode => "a list",
            _ => "a map",
        };
        diagnostics.Report(Codes.BadValue, entry.Value.Position, $"'{entry.Key}' takes {expected}, not {found}", hint);
        return null;
    }

    /// <summary>A cell takes no quotes, and a spreadsheet may have read its digits as a number.</summary>
    private static string CureInCell(Code code, string text) =>
        code != Codes.BadColor ? code.Cure.Replace("\"", "")
        : Scalars.ToNumber(text) is null ? "Write it like #C21833 or C21833."
        : "Type it with its #, like #001122, so that the spreadsheet does not take it for a number.";

    private static string Respell(string word, Type choices) =>
        OtherSpellings.OfChoices(choices).FirstOrDefault(other => Headings.Same(other.Spelling, word)).Choice ?? word;

    private static bool IsCutShort(string text, SourcePosition position) =>
        position.File.LineText(position.Line) is var line
        && position.Column <= line.Length
        && line.AsSpan(position.Column - 1) is var rest
        && rest.StartsWith(text, StringComparison.Ordinal)
        && rest[text.Length..] is [' ', '#', not (' ' or '#'), ..];

    private static (Code, string)? FindFault(string text, TextFormat format) =>
        format switch
        {
            TextFormat.Color when !Rgb.TryParse(text, out _) => (Codes.BadColor, $"'{text}' is not a colour"),
            TextFormat.Id when FaultOfId(text) is { } fault => (Codes.BadId, $"'{text}' cannot be an id: {fault}"),
            TextFormat.Path when FileNames.FaultOfPath(text) is { } fault => (
                Codes.BadId,
                $"'{text}' cannot be a path in the pack: {fault}"
            ),
            TextFormat.Ingredient or TextFormat.Item when !Ingredient.TryParse(text, out _, out var fault) => (
                Codes.BadIngredient,
                $"'{text}' is not an ingredient: {fault}"
            ),
            TextFormat.Item when Ingredient.Parse(text).Kind != IngredientKind.Item => (
                Codes.BadIngredient,
                $"'{text}' stands for many items, and one item is needed here"
            ),
            _ => null,
        };

    private static string? FaultOfId(string id) =>
        FileNames.FaultOfName(id)
        ?? (
            id.Any(char.IsWhiteSpace) ? "it holds a space"
            : id.AsSpan().IndexOfAny("=,;$#") is >= 0 and var at ? $"it holds '{id[at]}'"
            : null
        );

    private object? BindNumber(string text, bool whole, KeyAttribute rules, Entry entry)
    {
        if (
            Scalars.ToNumber(text) is { } number
            && number >= rules.Min
            && number <= rules.Max
            && (!whole || (double.IsInteger(number) && Math.Abs(number) <= int.MaxValue))
        )
        {
            return whole ? (int)number : (object)number;
        }

        var (min, max) = (Scalars.ToText(rules.Min), Scalars.ToText(rules.Max));
        var hint = Scalars.ToNumber(text) switch
        {
            null when text.EndsWith('%') => "Leave out the %; in a spreadsheet, format the column as plain numbers.",
            null when text.Contains(',') => "Write decimals with a point, and no separator between thousands.",
            null when !text.Any(char.IsAsciiDigit) => "Write a number here, in digits.",
            null => "Write the number in digits alone, with no unit.",
            var low when low < rules.Min => $"Raise it to {min} or more.",
            var high when high > rules.Max => $"Lower it to {max} or less.",
            var odd when double.IsInteger(odd.Value) => "Lower it to 2147483647 or less.",
            _ => "Round it to a whole number.",
        };
        return ReportType(entry, (whole ? "a whole number" : "a number") + DescribeRange(rules), hint);
    }

    private string? BindChoice(string text, IReadOnlyList<string> choices, Entry entry)
    {
        var choice = choices.FirstOrDefault(name => Headings.Same(name, text));
        if (choice is null)
        {
            ReportType(entry, $"one of {string.Join(", ", choices)}", Spelling.Suggest(text, choices));
        }

        return choice;
    }
}
