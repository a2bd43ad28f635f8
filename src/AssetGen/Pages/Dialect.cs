using AssetGen.Pages.Css;

namespace AssetGen.Pages;

/// <summary>
/// Tells a web page from one in the game's dialect of HTML. In the dialect nothing has a margin, a size includes the
/// padding, an element with a size is centred, and the roots lie on one another.
/// </summary>
internal static class Dialect
{
    /// <summary>The HTML that both share. No component can take one of these names.</summary>
    public static readonly string[] Tags =
    [
        .. "div section article header footer nav main aside form ul ol li label p span h1 h2 h3 h4 h5 h6".Split(' '),
        .. "button input textarea select option img slot html head body style script".Split(' '),
    ];

    private static readonly string[] Properties =
    [
        .. CssProperties.OfText.Where(name => name != "line-height"),
        .. CssProperties.Sides.SelectMany(side => new[] { side, "margin-" + side, "padding-" + side }),
        .. "display flex flex-grow flex-direction flex-wrap justify-content align-items overflow overflow-x overflow-y".Split(
            ' '
        ),
        .. "width height min-width max-width margin padding background background-color background-image outline".Split(
            ' '
        ),
    ];

    /// <summary>A web page has a doctype, or else something that the dialect lacks and nothing that a browser lacks.</summary>
    public static bool IsWeb(HtmlFile page, IEnumerable<string> components) =>
        page.HasDoctype
        || (
            page.Script.IsEmpty
            && !page.TagNames.Overlaps(components)
            && page.TagNames.All(name => Tags.Contains(name) || HtmlTags.Has(name))
            && (
                !page.TagNames.All(Tags.Contains)
                || page.Styles.Declarations.Any(declaration => !Properties.Contains(declaration.Name))
            )
        );
}
