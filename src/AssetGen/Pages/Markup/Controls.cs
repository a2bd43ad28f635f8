using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Game.Interface;
using AssetGen.Pages.Css;
using AssetGen.Pages.Html;
using AssetGen.Pages.Layout;

namespace AssetGen.Pages.Markup;

/// <summary>What HTML's controls and pictures become. Each takes out of a tag's settings those that it has dealt with.</summary>
internal static class Controls
{
    /// <summary>The tags that are neither HTML's nor the game's.</summary>
    public static readonly string[] OwnTags = ["Image", "qrcode", "qr-code", "CheckBoxWithLabel"];

    private const string BrowserButton =
        "font-size:13.333px;font-weight:normal;line-height:normal;text-transform:none;text-align:center;"
        + "padding:1px 6px;border:2px solid transparent";

    private static readonly string[] InputTypes = ["text", "password", "number", "checkbox", "color", "range"];

    public static bool IsPicture(HtmlTag tag) => tag.Name is "img" or "Image" || IsQrCode(tag);

    public static bool IsQrCode(HtmlTag tag) => tag.Name is "qrcode" or "qr-code";

    /// <summary>What a web page's button has before the author's <paramref name="styles"/>.</summary>
    public static IEnumerable<CssDeclaration> StyleOf(
        HtmlTag tag,
        IEnumerable<CssDeclaration> styles,
        InterfaceSizes sizes
    )
    {
        if (tag.Name != "button" && tag.Find("type")?.Value is not ("submit" or "button" or "reset"))
        {
            return [];
        }

        if (
            styles.Any(style =>
                style is { Name: "background" or "background-color" or "background-image", Target: CssTarget.Element }
            )
        )
        {
            return HtmlTags.Declare(tag, BrowserButton);
        }

        // A button that holds tags cannot be the game's template, so it imitates that template's look.
        var gameButton =
            $"font-size:{sizes.ButtonFont}px;font-weight:bold;text-transform:uppercase;text-align:center;"
            + $"padding:0 {sizes.ButtonPadding}px;min-height:{sizes.ButtonHeight}px";
        return tag.Children.Exists(child => child is HtmlTag) ? HtmlTags.Declare(tag, gameButton) : [];
    }

    /// <summary>Null for a tag that is no control.</summary>
    public static ElementDraft? Draft(HtmlTag tag, List<Setting> settings, ComputedStyle style)
    {
        var elements = style.Page.Elements;
        return tag.Name switch
        {
            _ when IsPicture(tag) => elements.Plain(tag, "Group", style),
            "button" when tag.Children.Exists(child => child is HtmlTag) => Plain(
                tag,
                "Button",
                style,
                "DefaultButtonStyle"
            ),
            "button" => elements.Common(tag, "TextButton", style),
            "input" => Input(tag, settings, style),
            "textarea" => TextArea(tag, style),
            "select" => elements.Common(tag, "DropdownBox", style),
            "option" => elements.Plain(tag, "DropdownEntry", style),
            "progress" or "meter" or "ProgressBar" => Progress(tag, settings, style),
            "CheckBoxWithLabel" => elements.Common(tag, tag.Name, style),
            _ => null,
        };
    }

    /// <summary>Gives a control the size that it has where its CSS gives none.</summary>
    public static void Size(ElementDraft draft, List<Setting> settings)
    {
        var (place, style, sizes) = (draft.Place, draft.Style, draft.Page.Sizes);
        var hasOwnSize = draft.Page.Rules.ControlsHaveOwnSizes;
        double? fieldWidth = hasOwnSize ? sizes.FieldWidth : null;
        var line = Math.Round(
            (style.Own("font-size") is null ? ComputedStyle.DefaultFontSize : style.FontSize)
                * draft.Page.Elements.Facts.LineHeight
        );
        var padded = draft.Box.Padding.Count > 0 ? line + draft.Box.Insets(Axis.Y) : (double?)null;
        var rows = CssValues.Number(Setting.Take(settings, draft.Tag.Name == "textarea" ? ["rows"] : [])?.Text ?? "");
        (double? Width, double? Height) size = draft.Element.Name switch
        {
            _ when !HtmlTags.Has(draft.Tag.Name) => (null, null),
            "ColorPicker" => (sizes.ColorPickerWidth, sizes.ColorPickerHeight),
            "ColorPickerDropdownBox" => (sizes.ColorBox, sizes.ColorBox),
            "Slider" or "FloatSlider" => (fieldWidth, sizes.SliderHeight),
            "MultilineTextField" => (
                fieldWidth,
                rows is null && !hasOwnSize ? sizes.TextAreaHeight : (rows ?? 2) * line + draft.Box.Insets(Axis.Y)
            ),
            "ProgressBar" => (fieldWidth, draft.Page.Elements.Facts.Common["ProgressBar"].Height),
            _ when !hasOwnSize => (null, null),
            _ when draft.IsLabelledCheckBox && !settings.Exists(setting => setting.Is("label") || setting.Is("text")) =>
                (
                    draft.Page.Elements.Facts.Common["CheckBox"].Width,
                    draft.Page.Elements.Facts.Common["CheckBox"].Height
                ),
            "TextButton" when ButtonStyles.HasOwnLook(style) || draft.Box.Insets(Axis.Y) > draft.Box.Borders.Count => (
                null,
                null
            ),
            "TextField" or "NumberField" or "DropdownBox" => (fieldWidth, padded ?? draft.Template?.Height),
            _ => (draft.Template?.Width, draft.Template?.Height),
        };
        (place.X.Natural, place.Y.Natural) = size;
        if (draft.Element.Name == "TextButton" && HtmlTags.Has(draft.Tag.Name) && hasOwnSize)
        {
            (place.X.FitsContent, place.Y.IsFreed) = (
                style["display"]?.Word == "block" && style.Parent?["display"]?.Word is not ("flex" or "grid"),
                size.Height is null
            );
        }
        else if (!hasOwnSize && draft.Element.Name == "ColorPicker" && size.Width is not null)
        {
            (place.X.Size, place.X.Natural) = (place.X.Size ?? CssLength.Of(size.Width.Value), null);
        }

        if (draft.IsLabelledCheckBox || draft.Element.Name is "CheckBox" or "Slider" or "FloatSlider")
        {
            style["accent-color"]?.Note("'accent-color' colours a progress bar alone");
        }
    }

    private static ElementDraft Plain(HtmlTag tag, string name, ComputedStyle style, string look)
    {
        var draft = style.Page.Elements.Plain(tag, name, style);
        draft.Properties["Style"] = draft.Markup.Common(look);
        return draft;
    }

    private static ElementDraft Input(HtmlTag tag, List<Setting> settings, ComputedStyle style)
    {
        var (page, type) = (style.Page, Setting.Take(settings, "type"));
        var name = type?.Text.ToLowerInvariant() ?? "text";
        switch (name)
        {
            case "number":
                return page.Elements.Common(tag, "NumberField", style);
            case "submit" or "button" or "reset":
                settings.Insert(
                    0,
                    new(
                        "text",
                        new MarkupFactory(tag.Position).Text(name == "reset" ? "Reset" : "Submit"),
                        tag.Position
                    )
                );
                return page.Elements.Common(tag, "TextButton", style);
            case "checkbox" or "radio":
                return CheckBox(tag, name, settings, style);
            case "color":
                var picker = page.Rules.ColorInputIsDropdown ? "ColorPickerDropdownBox" : "ColorPicker";
                var draft = Plain(tag, picker, style, $"Default{picker}Style");
                draft.Properties.Insert(0, "Format", draft.Markup.Word("Rgb"));
                return draft;
            case "range":
                return Slider(tag, settings, style);
            case "file" when page.Rules.ApproximatesWebFeatures:
                page.Note(tag.Position, "a file's name is typed as a text");
                break;
            case "date" or "time" or "datetime-local" or "month" or "week":
                page.Note(tag.Position, "a date or time is typed as a text");
                break;
            case not ("text" or "password" or "email" or "url" or "search" or "tel" or "hidden"):
                page.Diagnostics.Report(
                    Codes.UnsupportedTag,
                    type?.Position ?? tag.Position,
                    $"<input type=\"{name}\"> is not supported",
                    Spelling.Suggest(name, InputTypes)
                );
                return page.Elements.Plain(tag, "Unknown", style);
        }

        var field = page.Elements.Common(tag, "TextField", style);
        if (name == "password")
        {
            field.Properties["PasswordChar"] = field.Markup.Text("*");
        }
        else if (name == "hidden")
        {
            field.Hide();
        }

        return field;
    }

    private static ElementDraft CheckBox(HtmlTag tag, string type, List<Setting> settings, ComputedStyle style)
    {
        if (type == "radio")
        {
            style.Page.Note(tag.Position, "a radio button is a check box, whose others your code must clear");
        }

        // In HTML the value is what a form would send, and not whether the box is ticked.
        settings.RemoveAll(setting =>
            setting.Is("value")
            && (style.Page.Rules.ControlsHaveHtmlValues || PropertyValues.TruthOf(setting.Text, "value") is null)
            && setting.Value is UiLiteral
        );
        return style.Page.Elements.Common(tag, "CheckBoxWithLabel", style);
    }

    private static ElementDraft Slider(HtmlTag tag, List<Setting> settings, ComputedStyle style)
    {
        var (min, max, step) = (
            NumberOf(settings, "min") ?? 0,
            NumberOf(settings, "max") ?? 100,
            NumberOf(settings, "step") ?? 1
        );
        var isWhole = new[] { min, max, step }.All(double.IsInteger);
        var draft = Plain(tag, isWhole ? "Slider" : "FloatSlider", style, "DefaultSliderStyle");
        (draft.Properties["Min"], draft.Properties["Max"]) = (draft.Markup.Number(min), draft.Markup.Number(max));
        draft.Properties["Step"] = draft.Markup.Number(step);
        if (style.Page.Rules.ControlsHaveHtmlValues)
        {
            draft.Properties["Value"] = draft.Markup.Number(isWhole ? Math.Round((min + max) / 2) : (min + max) / 2);
        }

        return draft;
    }

    /// <summary>It is styled as the game's own pages style one.</summary>
    private static ElementDraft TextArea(HtmlTag tag, ComputedStyle style)
    {
        var draft = Plain(tag, "MultilineTextField", style, "DefaultInputFieldStyle");
        draft.Properties["PlaceholderStyle"] = draft.Markup.Common("DefaultInputFieldPlaceholderStyle");
        draft.Properties["Background"] = draft.Markup.Common("InputBoxBackground");
        return draft;
    }

    /// <summary>The bare element shows nothing, so one that is given no bar takes the game's.</summary>
    private static ElementDraft Progress(HtmlTag tag, List<Setting> settings, ComputedStyle style)
    {
        var fill = Backgrounds.Read(style.Child([.. style.Of(CssTarget.Bar)]))
            ?? (
                style["accent-color"] is { Word: not "auto" } accent && accent.Color() is { } color
                    ? accent.Markup.Color(color.Faded(style.Opacity))
                    : null
            );
        var hasBar = settings.Exists(setting => setting.Name.StartsWith("bar", StringComparison.OrdinalIgnoreCase));
        var draft =
            fill is null && !hasBar
                ? style.Page.Elements.Common(tag, "ProgressBar", style)
                : style.Page.Elements.Plain(tag, "ProgressBar", style);
        if (draft.Template is null)
        {
            draft.Properties["Background"] = draft.Markup.Color(CssColor.Black.Faded(0.4));
        }

        if (fill is not null)
        {
            draft.Properties["Bar"] = fill;
        }

        if (tag.Name != "ProgressBar")
        {
            var (min, max) = (NumberOf(settings, "min") ?? 0, NumberOf(settings, "max") ?? 1);
            if (NumberOf(settings, "value") is { } value)
            {
                draft.Properties["Value"] = draft.Markup.Number(
                    max > min ? Math.Clamp((value - min) / (max - min), 0, 1) : 0
                );
            }
        }

        return draft;
    }

    /// <summary>What is no number stays in the settings, and is reported with them.</summary>
    private static double? NumberOf(List<Setting> settings, string name)
    {
        var number = CssValues.Number(settings.FindLast(setting => setting.Is(name))?.Text ?? "");
        settings.RemoveAll(setting => number is not null && setting.Is(name));
        return number;
    }
}
