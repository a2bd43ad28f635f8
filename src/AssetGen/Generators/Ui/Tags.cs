using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Generators.Ui;

/// <summary>What each tag becomes, before its attributes and styles.</summary>
internal static class Tags
{
    private static readonly string[] Blocks =
    [
        "div",
        "section",
        "article",
        "header",
        "footer",
        "nav",
        "main",
        "aside",
        "form",
        "ul",
        "ol",
    ];
    private static readonly string[] Texts = ["label", "p", "span", "li", "h1", "h2", "h3", "h4", "h5", "h6"];
    private static readonly string[] InputTypes = ["text", "password", "number", "checkbox", "color", "range"];
    private static readonly int[] HeadingSizes = [32, 24, 20, 18, 16, 14];

    public static IEnumerable<string> All =>
        [
            .. Blocks,
            .. Texts,
            "button",
            "input",
            "textarea",
            "select",
            "option",
            "img",
            "Image",
            "qrcode",
            "qr-code",
            "CheckBoxWithLabel",
            "slot",
            .. ElementType.All.Select(type => type.Name),
        ];

    public static bool IsPicture(HtmlTag tag) => tag.Name is "img" or "Image";

    public static bool IsQrCode(HtmlTag tag) => tag.Name is "qrcode" or "qr-code";

    /// <summary>Null for a tag that is neither HTML's nor one of the game's elements.</summary>
    public static ElementDraft? Draft(HtmlTag tag, Setting? inputType, DiagnosticBag diagnostics)
    {
        var markup = new Markup(tag.Position);
        var holdsTags = tag.Children.Any(child => child is HtmlTag);
        return tag.Name switch
        {
            _ when Blocks.Contains(tag.Name) => Plain(tag, "Group", ("LayoutMode", markup.Word("Top"))),
            _ when Texts.Contains(tag.Name) && holdsTags => Plain(tag, "Group", ("LayoutMode", markup.Word("Left"))),
            _ when Texts.Contains(tag.Name) => Plain(tag, "Label"),
            _ when IsPicture(tag) || IsQrCode(tag) => Plain(tag, "Group"),
            "button" when holdsTags => Plain(
                tag,
                "Button",
                ("Style", markup.Common("DefaultButtonStyle")),
                ("LayoutMode", markup.Word("CenterMiddle"))
            ),
            "button" => Common(tag, "TextButton"),
            "input" => Input(tag, inputType, diagnostics),
            "textarea" => TextArea(tag),
            "select" => Common(tag, "DropdownBox"),
            "option" => Plain(tag, "DropdownEntry"),
            "CheckBoxWithLabel" => Common(tag, tag.Name),
            _ => ElementType.Find(tag.Name) is null ? null : Plain(tag, tag.Name),
        };
    }

    /// <summary>What a browser's own style sheet would say of the tag.</summary>
    public static IEnumerable<CssDeclaration> StyleOf(HtmlTag tag) =>
        tag.Name switch
        {
            ['h', >= '1' and <= '6' and var level] =>
            [
                new("font-size", CssValues.Spell(HeadingSizes[level - '1']), tag.Position),
                new("font-weight", "bold", tag.Position),
            ],
            "p" => [new("white-space", "normal", tag.Position)],
            _ => [],
        };

    public static ElementDraft Plain(HtmlTag tag, string name, params (string Name, UiValue Value)[] properties)
    {
        var draft = new ElementDraft(
            tag,
            new Markup(tag.Position).Word(name),
            ElementType.Find(name) ?? ElementType.Unknown
        );
        foreach (var (property, value) in properties)
        {
            draft.Properties[property] = value;
        }

        return draft;
    }

    public static ElementDraft Instance(HtmlTag tag, UiReference type, CommonTemplate? template)
    {
        var draft = new ElementDraft(tag, type, ElementType.Find(template?.Element ?? "") ?? ElementType.Unknown)
        {
            Template = template,
        };
        if (template?.TakesText == true)
        {
            draft.SetText(draft.Markup.Text(""));
        }

        return draft;
    }

    public static string? Advise(string name, IEnumerable<string> components) =>
        name switch
        {
            "br" => "Use a <p> for each line.",
            "hr" => "Use <Common.ContentSeparator />, or a <div> with a height and a background.",
            "b" or "strong" => "Use <span style=\"font-weight: bold\">.",
            "i" or "em" => "Use <span style=\"font-style: italic\">.",
            "u" or "small" or "code" or "pre" or "blockquote" => "Use a <span> or <p> with a style.",
            "a" => "Use a <button>, or a <qrcode> for an address.",
            "table" or "thead" or "tbody" or "tr" or "td" or "th" =>
                "Use a <div style=\"display: flex\"> for each row.",
            "progress" or "meter" => "Use <ProgressBar>.",
            "svg" or "canvas" or "video" or "picture" or "iframe" => "Use <img> with a PNG.",
            "link" => "Put the rules in a <style>.",
            "meta" or "title" => "Remove it; a window's title is <Common.Title>.",
            _ => Spelling.Nearest(name, All.Concat(components)) is { } near ? $"Did you mean <{near}>?" : null,
        };

    private static ElementDraft Common(HtmlTag tag, string name) =>
        Instance(tag, new Markup(tag.Position).Common(name), CommonTemplate.Find(name));

    private static ElementDraft Input(HtmlTag tag, Setting? type, DiagnosticBag diagnostics)
    {
        var markup = new Markup(tag.Position);
        var name = type?.Text.ToLowerInvariant() ?? "text";
        if (type is not null && !InputTypes.Contains(name))
        {
            var hint =
                name is "submit" or "button" or "reset" ? "Use <button>."
                : name is "radio" ? "Use <select>."
                : Spelling.Suggest(name, InputTypes);
            diagnostics.Report(Codes.UnsupportedTag, type.Position, $"<input type=\"{name}\"> is not supported", hint);
            return Plain(tag, "Unknown");
        }

        var draft = name switch
        {
            "number" => Common(tag, "NumberField"),
            "checkbox" => Common(tag, "CheckBoxWithLabel"),
            "color" => Plain(
                tag,
                "ColorPicker",
                ("Format", markup.Word("Rgb")),
                ("Style", markup.Common("DefaultColorPickerStyle"))
            ),
            "range" => Plain(
                tag,
                "Slider",
                ("Style", markup.Common("DefaultSliderStyle")),
                ("Min", markup.Number(0)),
                ("Max", markup.Number(100)),
                ("Step", markup.Number(1))
            ),
            _ => Common(tag, "TextField"),
        };
        switch (name)
        {
            case "password":
                draft.Properties["PasswordChar"] = markup.Text("*");
                break;
            case "color":
                (draft.Anchor["Width"], draft.Anchor["Height"]) = (markup.Number(310), markup.Number(290));
                break;
            case "range":
                draft.Anchor["Height"] = markup.Number(16);
                break;
        }

        return draft;
    }

    /// <summary>Common.ui has no template for it, so it is styled as the game's own pages style one.</summary>
    private static ElementDraft TextArea(HtmlTag tag)
    {
        var markup = new Markup(tag.Position);
        var draft = Plain(
            tag,
            "MultilineTextField",
            ("Style", markup.Common("DefaultInputFieldStyle")),
            ("PlaceholderStyle", markup.Common("DefaultInputFieldPlaceholderStyle")),
            ("Background", markup.Common("InputBoxBackground")),
            ("Padding", markup.Object(("Full", markup.Number(10))))
        );
        draft.Anchor["Height"] = markup.Number(80);
        return draft;
    }
}
