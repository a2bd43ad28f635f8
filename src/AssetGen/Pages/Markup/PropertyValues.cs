using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Pages.Css;

namespace AssetGen.Pages.Markup;

/// <summary>Gives a value the type that its property takes, since in HTML everything is a text.</summary>
internal sealed class PropertyValues(DiagnosticBag diagnostics)
{
    /// <summary>Null after a fault is reported.</summary>
    public UiValue? Convert(string property, PropertyKind kind, IReadOnlyList<string> words, UiValue value)
    {
        if (value is not UiLiteral literal)
        {
            var fits =
                value is UiReference
                || kind == PropertyKind.Expression
                || (value is UiObject && kind == PropertyKind.Patch)
                || (value is UiArithmetic && kind is PropertyKind.Whole or PropertyKind.Number);
            return !fits ? Refuse(property, kind, words, value)
                : value is UiObject ? value.Map(RecogniseColor)
                : value;
        }

        var (text, markup) = (literal.Text, new MarkupFactory(value.Position));
        var converted = kind switch
        {
            PropertyKind.Text => literal.Kind == UiLiteralKind.Key ? literal : markup.Text(text),
            PropertyKind.Truth => TruthOf(text, property) is { } truth ? markup.Truth(truth) : null,
            PropertyKind.Whole or PropertyKind.Number => CssValues.Pixels(text, kind == PropertyKind.Whole)
                is { } digits
                ? markup.Number(digits)
                : null,
            PropertyKind.Picture or PropertyKind.Patch when UiPaths.IsPicture(text) => markup.Text(text),
            PropertyKind.Color or PropertyKind.Patch => CssColor.Parse(text) is { } color ? markup.Color(color) : null,
            PropertyKind.Word => WordOf(text, property, words) is { } word ? markup.Word(word) : null,
            PropertyKind.Expression => Guess(property, literal),
            _ => null,
        };
        return converted ?? Refuse(property, kind, words, value);
    }

    /// <summary>For a template's parameter, whose type nothing says.</summary>
    public static UiValue Guess(UiValue value) =>
        value is not UiLiteral { Kind: UiLiteralKind.String, Text: var text } ? value
        : text is "true" or "false" ? new MarkupFactory(value.Position).Word(text)
        : CssValues.Number(text) is { } number && CssValues.Spell(number) == text
            ? new MarkupFactory(value.Position).Number(text)
        : text.StartsWith('#') && CssColor.Parse(text) is { } color ? new MarkupFactory(value.Position).Color(color)
        : value;

    /// <summary>An attribute that is merely there is true, and so is any number but zero.</summary>
    public static bool? TruthOf(string text, string name) =>
        text.ToLowerInvariant() switch
        {
            "" or "true" or "checked" or "readonly" => true,
            "false" => false,
            _ when text.Equals(name, StringComparison.OrdinalIgnoreCase) => true,
            _ => CssValues.Number(text) is { } number ? number != 0 : null,
        };

    /// <summary>A page's script declares colours as texts, and the client takes a text inside an object for a path.</summary>
    private static UiValue RecogniseColor(UiValue part) =>
        part is UiLiteral { Kind: UiLiteralKind.String, Text: ['#', ..] text } && CssColor.Parse(text) is { } color
            ? new MarkupFactory(part.Position).Color(color)
            : part;

    /// <summary>The layout must know a layout mode. Any other word is left to the typed check.</summary>
    private static string? WordOf(string text, string property, IReadOnlyList<string> words) =>
        words.FirstOrDefault(word => word.Equals(text, StringComparison.OrdinalIgnoreCase))
        ?? (UiScanner.IsName(text) && property != "LayoutMode" ? char.ToUpperInvariant(text[0]) + text[1..] : null);

    private static UiValue? Guess(string property, UiLiteral literal)
    {
        var markup = new MarkupFactory(literal.Position);
        return property switch
        {
            "Padding" or "Anchor" or "ContentPadding" => CssValues.Pixels(literal.Text) is { } all
                ? markup.Object(("Full", markup.Number(all)))
                : null,
            "Format" or "Alignment" or "Direction" => WordOf(literal.Text, property, []) is { } word
                ? markup.Word(word)
                : null,
            "Value" or "Min" or "Max" or "Step" => Guess(literal),
            _ => null,
        };
    }

    private UiValue? Refuse(string property, PropertyKind kind, IReadOnlyList<string> words, UiValue value)
    {
        var expected = kind switch
        {
            PropertyKind.Text => "a text",
            PropertyKind.Truth => "true or false",
            PropertyKind.Whole => "a whole number",
            PropertyKind.Number => "a number",
            PropertyKind.Color => "a colour",
            PropertyKind.Picture => "the path of a .png",
            PropertyKind.Patch => "a colour or the path of a .png",
            PropertyKind.Word => "one of the game's words",
            _ => "an object",
        };
        var hint =
            words.Count > 0 ? Spelling.Suggest((value as UiLiteral)?.Text ?? "", words)
            : kind == PropertyKind.Expression ? $"Put a colon before the attribute, like :{property}=\"(Key: value)\"."
            : null;
        diagnostics.Report(
            Codes.BadPageValue,
            value.Position,
            $"{property} takes {expected}, not {UiWriter.Spell(value)}",
            hint
        );
        return null;
    }
}
