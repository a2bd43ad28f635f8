using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Html;

/// <summary>HTML's attributes that stand for CSS, like <c>align</c> and <c>cellpadding</c>.</summary>
internal static class StyleAttributes
{
    /// <summary>A table hands these down to its cells.</summary>
    public const string CellPadding = "--table-cellpadding";
    public const string CellBorder = "--table-border";

    /// <summary>The CSS for a tag's attributes, which it takes out of <paramref name="settings"/>.</summary>
    public static string Take(HtmlTag tag, List<Setting> settings)
    {
        var styles = settings
            .Where(setting =>
                HtmlTags.Has(tag.Name) && setting.Value is Formats.Ui.UiLiteral && !setting.Text.Contains(';')
            )
            .Select(setting => (Setting: setting, Css: CssOf(tag.Name, setting.Name.ToLowerInvariant(), setting.Text)))
            .Where(found => found.Css is not null)
            .ToList();
        styles.ForEach(found => settings.Remove(found.Setting));
        return string.Join(';', styles.Select(found => found.Css));
    }

    private static string? CssOf(string tag, string name, string value) =>
        (tag, name, value) switch
        {
            ("table", "align", "center") => "margin-left:auto;margin-right:auto",
            ("table" or "img", "align", "left" or "right") => "float:" + value,
            (not ("table" or "img" or "hr" or "input"), "align", "left" or "center" or "right") => "text-align:"
                + value,
            ("td" or "th", "valign", "top" or "middle" or "bottom") => "vertical-align:" + value,
            ("td" or "th", "nowrap", _) => "white-space:nowrap",
            (_, "bgcolor", _) when CssColor.Parse(value) is not null => "background-color:" + value,
            ("font", "color", _) when CssColor.Parse(value) is not null => "color:" + value,
            ("font", "size", [>= '1' and <= '7' and var step]) => "font-size:"
                + "10 13 16 18 24 32 48".Split(' ')[step - '1'],
            ("table" or "img", "border", "0") => "",
            ("table", "border", _) when IsPixels(value) => $"border:{value}px solid gray;{CellBorder}:1px solid gray",
            ("table", "cellpadding", _) when IsPixels(value) => $"{CellPadding}:{value}px",
            ("table", "cellspacing", _) when IsPixels(value) => $"border-spacing:{value}px",
            ("ol", "type", "a" or "A" or "i" or "I") =>
                $"list-style-type:{(char.IsLower(value[0]) ? "lower" : "upper")}-{(value is "a" or "A" ? "alpha" : "roman")}",
            _ => null,
        };

    private static bool IsPixels(string value) => CssValues.Number(value) >= 0;
}
