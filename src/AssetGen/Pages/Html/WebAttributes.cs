using AssetGen.Pages.Layout;

namespace AssetGen.Pages.Html;

/// <summary>HTML's attributes that no element of the game has.</summary>
internal static class WebAttributes
{
    /// <summary>They are for browsers, forms that are sent, screen readers and scripts.</summary>
    private static readonly string[] Meaningless =
    [
        .. "role for tabindex lang dir translate xmlns name type action method enctype form novalidate autocomplete".Split(
            ' '
        ),
        .. "required autocapitalize spellcheck inputmode enterkeyhint scope headers abbr datetime cite rel target".Split(
            ' '
        ),
        .. "loading decoding srcset sizes draggable open cols wrap size low high optimum".Split(' '),
        .. "hreflang referrerpolicy crossorigin fetchpriority autocorrect summary itemscope itemprop itemtype".Split(
            ' '
        ),
    ];

    /// <summary>Its value is not even read, so it may hold anything.</summary>
    public static bool IsData(string name) =>
        name.StartsWith("aria-", StringComparison.OrdinalIgnoreCase)
        || name.StartsWith("data-", StringComparison.OrdinalIgnoreCase);

    public static bool IsMeaningless(string name) => IsData(name) || Meaningless.Contains(name.ToLowerInvariant());

    /// <summary>What is done with one that asks for something; null for any other.</summary>
    public static string? Approximate(string name, LayoutRules rules) =>
        name.ToLowerInvariant() switch
        {
            "href" or "download" => "a link is a plain text",
            "pattern"
            or "minlength"
            or "multiple"
            or "list"
            or "accesskey"
            or "align"
            or "valign"
            or "border"
            or "cellpadding"
            or "cellspacing"
            or "contenteditable"
            or "layoutmode"
            or "autofocus"
            or "disabled" => $"'{name}' is left out",
            "min" or "max" or "step" or "placeholder" when rules.ApproximatesWebFeatures => $"'{name}' is left out",
            ['o', 'n', _, _, ..] when rules.ApproximatesWebFeatures =>
                "a handler like 'onclick' is left out, and m-on asks for one in Java",
            _ => null,
        };
}
