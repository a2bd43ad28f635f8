using AssetGen.Formats.Ui;
using AssetGen.Pages.Css;
using AssetGen.Pages.Layout;

namespace AssetGen.Pages.Markup;

/// <summary>Turns the CSS of text into the style of a label or a field.</summary>
internal static class TextStyles
{
    private static readonly string[] GenericFonts =
    [
        .. "serif sans-serif monospace cursive fantasy system-ui ui-serif ui-sans-serif ui-monospace ui-rounded".Split(
            ' '
        ),
        .. "-apple-system blinkmacsystemfont emoji math".Split(' '),
    ];

    /// <summary>The entries of a label's style.</summary>
    /// <param name="style">The element's.</param>
    /// <param name="markup">Makes the values.</param>
    /// <param name="inherits">As in a browser, only labels do; a field or a button follows its own rules alone.</param>
    public static OrderedDictionary<string, UiValue> Read(ComputedStyle style, MarkupFactory markup, bool inherits)
    {
        var isCell = style["display"]?.Word == "table-cell";
        var hasColor =
            Find("color") is not null || (inherits && (style.TextColor != CssColor.White || style.Opacity < 1));
        (string Name, UiValue? Value)[] entries =
        [
            (
                "Wrap",
                (inherits && style.Page.Rules.WrapsAllText) || Find("white-space") is not null
                    ? markup.Truth(Wraps(style))
                    : null
            ),
            ("FontSize", Find("font-size") is null ? null : markup.Number(Math.Round(style.FontSize, 2))),
            ("FontName", FontOf(Find("font-family")) is { } font ? markup.Text(font) : null),
            ("RenderBold", Find("font-weight") is null ? null : markup.Truth(IsBold(style))),
            ("RenderItalics", Truth(Find("font-style")?.Choose(("italic oblique", true), ("normal", false)))),
            (
                "RenderUppercase",
                Truth(Find("text-transform")?.Choose(("uppercase", true), ("none lowercase capitalize", false)))
            ),
            ("RenderUnderlined", Truth(IsUnderlined(Find("text-decoration")))),
            (
                "LetterSpacing",
                Find("letter-spacing") is { Word: not "normal" } css && css.Pixels(0) is { } gap
                    ? markup.Number(Math.Round(gap, 2))
                    : null
            ),
            ("TextColor", hasColor ? markup.Color(style.TextColor.Faded(style.Opacity)) : null),
            ("HorizontalAlignment", Word(AlignOf(Find("text-align")))),
            (
                "VerticalAlignment",
                Word(style.Page.Rules.HasInlineFlow && !isCell ? null : AlignOf(Find("vertical-align")))
            ),
        ];
        return new(
            entries
                .Where(entry => entry.Value is not null)
                .Select(entry => KeyValuePair.Create(entry.Name, entry.Value!))
        );

        CssReader? Find(string name) => inherits ? style[name] : style.Own(name);

        UiValue? Truth(bool? truth) => truth is { } given ? markup.Truth(given) : null;

        UiValue? Word(Align? align) => align is { } given ? markup.Word(given.ToString()) : null;
    }

    public static void Apply(ElementDraft draft)
    {
        var isLabel = draft.Element.Name is "Label" or "TimerLabel";
        var font = Read(draft.Style, draft.Markup, inherits: isLabel && draft.Template is null);
        var (markup, given) = (draft.Markup, draft.Properties.GetValueOrDefault("Style"));
        if (isLabel)
        {
            var text = TextSpans.Join(draft, font);
            var own = draft.Template?.Name + "Style";
            var hasOwn = draft.Template is not null && draft.Page.Elements.Facts.Common.ContainsKey(own);
            Set(draft.Properties, "Style", given ?? (hasOwn ? markup.Common(own) : null), font);
            if (text is not null)
            {
                draft.Properties.Remove("Text");
                draft.Properties[text is UiList ? "TextSpans" : "Text"] = text;
            }
        }
        else if (draft.IsLabelledCheckBox)
        {
            Set(draft.Variables, "LabelStyle", null, font);
        }
        else if (draft.Template?.Name == "DropdownBox" && font.Count > 0)
        {
            var label = markup.Object(markup.Common("DefaultDropdownBoxLabelStyle"), font);
            Set(
                draft.Properties,
                "Style",
                given ?? markup.Common("DefaultDropdownBoxStyle"),
                [new("LabelStyle", label)]
            );
        }
        else if (draft.Element.Has("PlaceholderStyle"))
        {
            var fields = draft.Page.Elements.Facts.Types["InputFieldStyle"].Members;
            var placeholder = Read(
                draft.Style.Child([.. draft.Style.Of(CssTarget.Placeholder)]),
                markup,
                inherits: false
            );
            Set(draft.Properties, "Style", given, [.. font.Where(entry => fields.ContainsKey(entry.Key))]);
            Set(
                draft.Properties,
                "PlaceholderStyle",
                markup.Common("DefaultInputFieldPlaceholderStyle"),
                [.. placeholder.Where(entry => fields.ContainsKey(entry.Key))]
            );
            draft.Style.Own("text-align")?.Note("a field's text starts at its left");
        }

        void Set(
            OrderedDictionary<string, UiValue> target,
            string name,
            UiValue? basis,
            IReadOnlyCollection<KeyValuePair<string, UiValue>> entries
        )
        {
            if (entries.Count > 0)
            {
                target[name] = markup.Object(basis, entries);
            }
        }
    }

    /// <summary>Moves a label's text inside its box.</summary>
    public static void Move(ElementDraft label, Axis axis, Align align)
    {
        if (align is Align.Center or Align.End)
        {
            label.Properties["Style"] = label.Markup.Object(
                label.Properties.GetValueOrDefault("Style"),
                [new(axis == Axis.X ? "HorizontalAlignment" : "VerticalAlignment", label.Markup.Word(align.ToString()))]
            );
        }
    }

    public static Align? AlignOf(CssReader? css) =>
        css?.Choose(
            ("left start top baseline", Align.Start),
            ("center middle", Align.Center),
            ("right end bottom", Align.End)
        );

    public static bool Wraps(ComputedStyle style) =>
        style["white-space"]?.Choose(("normal pre-wrap pre-line break-spaces", true), ("nowrap pre", false))
        ?? style.Page.Rules.WrapsAllText;

    public static bool IsBold(ComputedStyle style) =>
        style["font-weight"] is { } css
        && (
            CssValues.Number(css.Value) is { } weight
                ? weight >= 600
                : css.Choose(("bold bolder", true), ("normal lighter", false)) == true
        );

    /// <summary>The height of a line in the game.</summary>
    public static double NaturalLine(ComputedStyle style) =>
        Math.Round(style.FontSize * style.Page.Elements.Facts.LineHeight);

    /// <summary>The height of a line in a browser that has the game's font.</summary>
    public static double LineOf(ComputedStyle style) =>
        style["line-height"] is { Word: not "normal" } css
        && (CssValues.Number(css.Value) * style.FontSize ?? css.Pixels(css.Style.FontSize)) is { } height
            ? Math.Clamp(height, 0, CssLength.Limit)
            : NaturalLine(style);

    private static bool? IsUnderlined(CssReader? css) =>
        css is not null && CssValues.Split(css.Word).Contains("underline")
            ? true
            : css?.Choose(("underline", true), ("none", false));

    private static string? FontOf(CssReader? css)
    {
        string[] families =
        [
            .. CssValues.Split(css?.Value ?? "", ",").Select(name => name.Trim('"', '\'').ToLowerInvariant()),
        ];
        var own = Array.Find(families, name => name is "default" or "secondary");
        if (own is null && !families.All(GenericFonts.Contains))
        {
            css?.Note("the game's font takes the place of a 'font-family'");
        }

        return own is null ? null : char.ToUpperInvariant(own[0]) + own[1..];
    }
}
