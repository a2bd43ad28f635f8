using AngleSharp.Css.Dom;
using AngleSharp.Css.Values;
using AssetGen.Formats.Ui;
using AssetGen.Pages.Css;
using AssetGen.Pages.Html;

namespace AssetGen.Pages.Markup;

/// <summary>Turns CSS backgrounds into the game's, which are one colour or one picture.</summary>
internal static class Backgrounds
{
    public static bool IsGiven(ComputedStyle style) =>
        (style["background-color"] ?? style["background-image"]) is not null;

    public static void Apply(ElementDraft draft)
    {
        var (style, markup) = (draft.Style, draft.Markup);
        if (Controls.IsPicture(draft.Tag) && IsGiven(style))
        {
            (style["background-color"] ?? style["background-image"])?.Note("a picture has no background");
        }
        else if (ButtonStyles.IsButton(draft) || Read(style) is not { } background)
        {
            if (style.Opacity < 1 && draft.Type is UiReference && !ButtonStyles.IsButton(draft))
            {
                draft.Note("'opacity' does not fade the game's controls");
            }
        }
        else if (draft.Template?.Name == "DropdownBox")
        {
            draft.Properties["Style"] = markup.Object(
                markup.Common("DefaultDropdownBoxStyle"),
                [
                    new("DefaultBackground", background),
                    new("HoveredBackground", background),
                    new("PressedBackground", background),
                ]
            );
        }
        else
        {
            draft.Properties["Background"] = background;
        }
    }

    /// <summary>Null where it has none.</summary>
    public static UiValue? Read(ComputedStyle style)
    {
        var (color, image) = (style["background-color"], style["background-image"]);
        if (image is null or { Word: "none" })
        {
            var plain = color is null ? (image is null ? null : CssColor.Black.Faded(0)) : color.Color();
            return plain is null ? null : (color ?? image)?.Markup.Color(plain.Faded(style.Opacity));
        }

        var address = CssValues.Url(CssValues.Split(image.Value, ",").FirstOrDefault(""));
        if (
            (style.Page.Rules.ApproximatesWebFeatures && address is not null ? WebPictures.Shown(address) : address)
                is { } path
            && UiPaths.IsPicture(path)
        )
        {
            color?.Note("a colour behind a picture is left out");
            return Faded(image.Markup.Text(path), style, style[CssShorthands.Frame]?.Pixels(0));
        }

        if (style.Page.Rules.ApproximatesWebFeatures && image.Value.Contains("url(", StringComparison.Ordinal))
        {
            image.Note(address is null ? "a picture behind a gradient is left out" : WebPictures.LeftOut);
            return ColorOf(style) is { } behind ? image.Markup.Color(behind.Faded(style.Opacity)) : null;
        }

        if (MeanOf(image) is { } mean)
        {
            return image.Markup.Color(mean.Faded(style.Opacity));
        }

        return image.Refuse<UiValue>(
            "a colour or a .png",
            "Write it like #202838, url(Panel.png), or url(Panel.png) 8 for a picture with a frame of 8 pixels."
        );
    }

    /// <summary>The game multiplies a picture by a colour.</summary>
    public static UiValue Faded(UiLiteral picture, ComputedStyle style, double? frame = null)
    {
        var markup = new MarkupFactory(picture.Position);
        return frame is null && style.Opacity == 1
            ? picture
            : markup.Object(
                ("TexturePath", picture),
                ("Border", frame is { } pixels ? markup.Number(pixels) : null),
                ("Color", style.Opacity < 1 ? markup.Color(CssColor.White.Faded(style.Opacity)) : null)
            );
    }

    /// <summary>Of its gradient, or else the plain one.</summary>
    public static CssColor? ColorOf(ComputedStyle style) =>
        MeanOf(style["background-image"]) ?? style["background-color"]?.Color();

    /// <summary>Null for what is no gradient.</summary>
    public static CssColor? MeanOf(CssReader? image)
    {
        if (image is null || StopsOf(CssValues.Parse("background-image", image.Value)).ToList() is not [_, ..] stops)
        {
            return null;
        }

        image.Note("a gradient is the mean of its colours");
        return CssColor.Mean(stops);
    }

    private static IEnumerable<CssColor> StopsOf(ICssValue? value) =>
        value switch
        {
            ICssGradientFunctionValue gradient => gradient.Stops.SelectMany(stop => StopsOf(stop)),
            CssGradientStopValue stop => StopsOf(stop.Color),
            CssColorValue color => [CssColor.Of(color)],
            IEnumerable<ICssValue> layers => layers.SelectMany(StopsOf),
            _ => [],
        };
}
