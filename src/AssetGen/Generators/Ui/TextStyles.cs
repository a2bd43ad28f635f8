using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Generators.Ui;

/// <summary>Turns the CSS of text into the style of a label or a field.</summary>
internal static class TextStyles
{
    /// <summary>The entries of a label's style.</summary>
    public static OrderedDictionary<string, UiValue> Read(
        IEnumerable<CssDeclaration> declarations,
        DiagnosticBag diagnostics
    )
    {
        OrderedDictionary<string, UiValue> font = [];
        foreach (var declaration in declarations)
        {
            if (Read(declaration.Name, new CssReader(declaration, diagnostics)) is (var name, { } value))
            {
                font[name] = value;
            }
        }

        return font;
    }

    /// <summary>As in a browser, only labels inherit; a field or a button follows its own rules alone.</summary>
    public static void Apply(
        ElementDraft draft,
        IReadOnlyList<CssDeclaration> inherited,
        IReadOnlyList<CssDeclaration> own,
        DiagnosticBag diagnostics
    )
    {
        var isLabel = draft.Element.Name is "Label" or "TimerLabel";
        var font = Read(
            [
                .. isLabel && draft.Template is null ? inherited : [],
                .. own.Where(declaration => declaration.State is null),
            ],
            diagnostics
        );
        var given = draft.Properties.GetValueOrDefault("Style");
        if (isLabel && font.Count > 0)
        {
            draft.Properties["Style"] = draft.Markup.Object(
                given ?? (draft.Template?.LabelStyle is { } style ? draft.Markup.Common(style) : null),
                font
            );
        }
        else if (draft.IsLabelledCheckBox && font.Count > 0)
        {
            draft.Variables["LabelStyle"] = draft.Markup.Object(null, font);
        }
        else if (
            draft.Element.Has("PlaceholderStyle")
            && font.Where(entry => entry.Key is "TextColor" or "FontSize" or "RenderBold" or "RenderUppercase").ToList()
                is [_, ..] ofField
        )
        {
            draft.Properties["Style"] = draft.Markup.Object(given, ofField);
        }
    }

    private static (string Name, UiValue? Value) Read(string property, CssReader css) =>
        property switch
        {
            "color" => ("TextColor", css.Color()),
            "font-size" => ("FontSize", css.Pixels(isWhole: false)),
            "letter-spacing" => ("LetterSpacing", css.Pixels(isWhole: false)),
            "font-weight" => (
                "RenderBold",
                css.Word(("bold bolder 600 700 800 900", "true"), ("normal lighter 100 200 300 400 500", "false"))
            ),
            "font-style" => ("RenderItalics", css.Word(("italic", "true"), ("normal", "false"))),
            "text-transform" => ("RenderUppercase", css.Word(("uppercase", "true"), ("none", "false"))),
            "text-decoration" => ("RenderUnderlined", css.Word(("underline", "true"), ("none", "false"))),
            "white-space" => ("Wrap", css.Word(("normal", "true"), ("nowrap", "false"))),
            "text-align" => (
                "HorizontalAlignment",
                css.Word(("left start", "Start"), ("center", "Center"), ("right end", "End"))
            ),
            "vertical-align" => (
                "VerticalAlignment",
                css.Word(("top", "Start"), ("middle", "Center"), ("bottom", "End"))
            ),
            "font-family" => (
                "FontName",
                css.Choose(("default", "Default"), ("secondary", "Secondary")) is { } font
                    ? css.Markup.Text(font)
                    : null
            ),
            _ => ("", null),
        };
}
