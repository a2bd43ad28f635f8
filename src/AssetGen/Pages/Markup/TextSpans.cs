using System.Globalization;
using AssetGen.Formats.Ui;
using AssetGen.Pages.Css;

namespace AssetGen.Pages.Markup;

/// <summary>Joins a label's runs into its text or, where their styles differ, into a list of spans.</summary>
internal static class TextSpans
{
    /// <summary>A span can add these to its label's style, and cannot take them away.</summary>
    private static readonly (string OfLabel, string OfSpan)[] Flags =
    [
        ("RenderBold", "IsBold"),
        ("RenderItalics", "IsItalics"),
        ("RenderUnderlined", "IsUnderlined"),
        ("RenderUppercase", "IsUppercase"),
    ];

    /// <param name="label">With its runs.</param>
    /// <param name="font">The label's style, which gets what all runs share.</param>
    public static UiValue? Join(ElementDraft label, OrderedDictionary<string, UiValue> font)
    {
        if (label.Runs.Count == 0)
        {
            return null;
        }

        var markup = label.Markup;
        var fonts = label.Runs.ConvertAll(run => TextStyles.Read(run.Style, markup, inherits: true));
        foreach (
            var name in fonts
                .SelectMany(own => own.Keys)
                .Distinct()
                .Where(name => !name.EndsWith("Alignment", StringComparison.Ordinal))
        )
        {
            if (fonts.TrueForAll(own => TextOf(own, name) == TextOf(fonts[0], name)))
            {
                font[name] = fonts[0][name];
            }
            else if (Array.Exists(Flags, flag => flag.OfLabel == name))
            {
                font.Remove(name);
            }
        }

        List<(UiValue Text, UiObject Look)> spans = [];
        foreach (var (run, own) in label.Runs.Zip(fonts))
        {
            var (text, look) = (Shown(run, label), LookOf(own, font, markup));
            if (
                spans is [.., (UiLiteral { Kind: UiLiteralKind.String } last, var same)]
                && text is UiLiteral { Kind: UiLiteralKind.String } next
                && UiWriter.Spell(same) == UiWriter.Spell(look)
            )
            {
                spans[^1] = (new MarkupFactory(last.Position).Text(last.Text + next.Text), same);
            }
            else
            {
                spans.Add((text, look));
            }
        }

        return spans is [var (only, _)]
            ? only
            : new UiList(
                [
                    .. spans.Select(span => new UiObject(
                        [new("Text", span.Text), .. span.Look.Members],
                        span.Text.Position
                    )),
                ],
                markup.Position
            );
    }

    private static string? TextOf(OrderedDictionary<string, UiValue> font, string name) =>
        (font.GetValueOrDefault(name) as UiLiteral)?.Text;

    private static UiObject LookOf(
        OrderedDictionary<string, UiValue> own,
        OrderedDictionary<string, UiValue> label,
        MarkupFactory markup
    ) =>
        markup.Object([
            .. Flags.Select(flag =>
                (
                    flag.OfSpan,
                    TextOf(own, flag.OfLabel) == "true" && TextOf(label, flag.OfLabel) != "true"
                        ? own[flag.OfLabel]
                        : null
                )
            ),
            (
                "Color",
                TextOf(own, "TextColor") == TextOf(label, "TextColor")
                    ? null
                    : own.GetValueOrDefault("TextColor") ?? markup.Color(CssColor.White)
            ),
        ]);

    private static UiValue Shown(TextRun run, ElementDraft label)
    {
        if (run.Text is not UiLiteral { Kind: UiLiteralKind.String, Text: var text })
        {
            return run.Text;
        }

        if (
            label.Page.Rules.NotesLostDetail
            && text.EnumerateRunes().Any(letter => letter.Value is (>= 0x2190 and < 0x2C00) or >= 0x1F000 and < 0x20000)
        )
        {
            label.Page.Note(
                run.Text.Position,
                "the game's font is not known to have arrows, symbols or emoji, and may show '?'"
            );
        }

        return new MarkupFactory(run.Text.Position).Text(
            run.Style["text-transform"]?.Word switch
            {
                "lowercase" => text.ToLowerInvariant(),
                "capitalize" => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(text),
                _ => text,
            }
        );
    }
}
