using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Html;

/// <summary>The variables of a page, or of one use of a component. They are filled in at build time.</summary>
/// <param name="vars">The project's, which stand behind the file's own.</param>
/// <param name="diagnostics">Takes unknown names.</param>
internal sealed class PageVariables(JsonObject? vars, DiagnosticBag diagnostics)
{
    /// <summary>The letters of one value. Variables that each use the last one twice would double it without end.</summary>
    public const int MaxSize = 10_000;

    /// <summary>Null for one whose value was faulty, so that its uses are not reported too.</summary>
    private readonly Dictionary<string, UiValue?> values = [];

    /// <summary>On a web page, <c>@Steve</c> is a text unless it is a variable's name or a near miss of one.</summary>
    public bool TakesUnknownAsText { get; init; }

    private IEnumerable<string> Names => values.Keys.Concat(vars?.Select(entry => entry.Key) ?? []);

    public static int SizeOf(UiValue value) =>
        value.WithDescendants().Take(MaxSize + 1).Sum(part => 1 + ((part as UiLiteral)?.Text.Length ?? 0));

    public void Set(string name, UiValue? value) => values[name] = value;

    /// <summary>An attribute's value: with <c>:</c> before its name an expression, and else a text. Null after a fault.</summary>
    public UiValue? Read(HtmlAttribute attribute) =>
        attribute.Name.StartsWith(':')
            ? Parse(attribute.Value, attribute.Position)
            : ReadText(attribute.Value, attribute.Position);

    public UiValue? Parse(string text, SourcePosition position) =>
        new UiParser(
            text,
            _ => position,
            (_, fault) =>
                diagnostics.Report(Codes.BadPageScript, position, fault, "Write .ui markup, like (Left: 7) or @Name.")
        ).ReadExpression()
            is { } value
            ? Fill(value)
            : null;

    public UiValue? Fill(UiValue expression)
    {
        var isSound = true;
        var filled = expression.Map(part =>
        {
            var value = part switch
            {
                UiReference { Import: null } name => Select(Find(name.Name, name.Position), name),
                UiElement => Refuse(
                    part.Position,
                    "an element cannot be a value",
                    "Make it a component, under ui/components/."
                ),
                _ => part,
            };
            isSound &= value is not null;
            return value ?? part;
        });
        return isSound ? Bounded(filled, expression.Position) : null;
    }

    /// <summary>A text that is one variable stays that variable's value, and one like <c>%server.x</c> is a key.</summary>
    public UiValue? ReadText(string text, SourcePosition position)
    {
        var value = text switch
        {
            ['%', '%', ..] => Interpolate(text[1..], position) is { } plain
                ? new MarkupFactory(position).Text(plain)
                : null,
            ['@', .. var name] when name.Length > 0 && NameLength(name) == name.Length && !IsText(name) => Find(
                name,
                position
            ),
            _ => Interpolate(text, position) is { } plain ? new MarkupFactory(position).Text(plain) : null,
        };
        return
            text is not ['%', '%', ..]
            && value is UiLiteral { Kind: UiLiteralKind.String, Text: ['%', .. var key] }
            && IsKey(key)
            ? new UiLiteral(UiLiteralKind.Key, key, value.Position)
            : value;
    }

    /// <summary>Fills in each <c>@Name</c> that starts a word, so an e-mail address stays as it is.</summary>
    public string? Interpolate(string text, SourcePosition position)
    {
        var filled = new StringBuilder();
        var isSound = true;
        for (var i = 0; i < text.Length && filled.Length <= MaxSize; i++)
        {
            var length =
                text[i] == '@' && (i == 0 || !char.IsLetterOrDigit(text[i - 1])) ? NameLength(text.AsSpan(i + 1)) : 0;
            if (length == 0 || IsText(text.Substring(i + 1, length)))
            {
                filled.Append(text[i]);
                i += text.AsSpan(i).StartsWith("@@") ? 1 : 0;
                continue;
            }

            var name = text.Substring(i + 1, length);
            var value = Find(name, position);
            if (value is not (null or UiLiteral { Kind: not UiLiteralKind.Key }))
            {
                value = Refuse(
                    position,
                    $"'@{name}' is {UiWriter.Spell(value)}, which cannot be part of a longer text",
                    "Give it an element or attribute of its own."
                );
            }

            isSound &= value is not null;
            filled.Append((value as UiLiteral)?.Text);
            i += length;
        }

        return isSound && Bounded(new MarkupFactory(position).Text(filled.ToString()), position) is UiLiteral whole
            ? whole.Text
            : null;
    }

    private static bool IsKey(string key) =>
        key is [not (>= '0' and <= '9' or '.'), .., not '.'] && key.Contains('.') && key.All(UiScanner.IsKeyLetter);

    private static int NameLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (
            length < text.Length && (length == 0 ? char.IsAsciiLetter(text[0]) : UiScanner.IsNameLetter(text[length]))
        )
        {
            length++;
        }

        return length;
    }

    private bool IsText(string name) =>
        TakesUnknownAsText && !Names.Contains(name) && Spelling.Nearest(name, Names) is null;

    private UiValue? Find(string name, SourcePosition position)
    {
        if (values.TryGetValue(name, out var value))
        {
            return value;
        }

        if (vars?[name] is JsonValue setting)
        {
            var markup = new MarkupFactory(position);
            return setting.GetValueKind() switch
            {
                JsonValueKind.True or JsonValueKind.False => markup.Word(setting.ToString()),
                JsonValueKind.Number when CssValues.Number(setting.ToString()) is { } number => markup.Number(number),
                _ => markup.Text(setting.ToString()),
            };
        }

        var near = Spelling.Nearest(name, Names);
        diagnostics.Report(
            Codes.UnknownPageVariable,
            position,
            $"there is no variable '@{name}'",
            near is null ? null : $"Did you mean '@{near}'?"
        );
        return null;
    }

    private UiValue? Select(UiValue? value, UiReference name)
    {
        foreach (var member in name.Members.Split('.', StringSplitOptions.RemoveEmptyEntries))
        {
            value = value is null
                ? null
                : (value as UiObject)?.Members.LastOrDefault(entry => entry.Name == member)?.Value
                    ?? Refuse(name.Position, $"'@{name.Name}' has no '{member}'", null);
        }

        return value;
    }

    private UiValue? Bounded(UiValue value, SourcePosition position)
    {
        if (SizeOf(value) <= MaxSize && DepthOf(value) <= HtmlReader.MaxDepth)
        {
            return value;
        }

        diagnostics.Report(
            Codes.OverLimit,
            position,
            $"a value has at most {MaxSize} letters, and nests at most {HtmlReader.MaxDepth} deep"
        );
        return null;

        static int DepthOf(UiValue value) => 1 + value.Parts.Select(DepthOf).DefaultIfEmpty().Max();
    }

    private UiValue? Refuse(SourcePosition position, string message, string? hint)
    {
        diagnostics.Report(Codes.BadPageValue, position, message, hint);
        return null;
    }
}
