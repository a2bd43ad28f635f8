using AssetGen.Diagnostics;
using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Html;

/// <summary>HTML's tags, each with the style that it has before the author's.</summary>
internal static class HtmlTags
{
    private const string Block = "display:block;";
    private const string Bold = "font-weight:bold;";
    private const string Cell =
        $"display:table-cell;padding:var({StyleAttributes.CellPadding},1px);border:var({StyleAttributes.CellBorder},0);vertical-align:middle;";
    private const string List = Block + "margin:1em 0;padding-left:40px;list-style-type:";
    private const string Control = "display:inline-block;";

    /// <summary>These are the styles that the HTML standard suggests.</summary>
    private static readonly Dictionary<string, string> InBrowser = Index(
        ("div section article header footer nav main aside form search hgroup figcaption dt details summary", Block),
        ("span label a abbr time data output picture q font bdi bdo acronym tt ruby rt rp", ""),
        ("body", Block + "margin:8px"),
        ("p dl", Block + "margin:1em 0"),
        ("h1", Block + Bold + "font-size:2em;margin:.67em 0"),
        ("h2", Block + Bold + "font-size:1.5em;margin:.83em 0"),
        ("h3", Block + Bold + "font-size:1.17em;margin:1em 0"),
        ("h4", Block + Bold + "margin:1.33em 0"),
        ("h5", Block + Bold + "font-size:.83em;margin:1.67em 0"),
        ("h6", Block + Bold + "font-size:.67em;margin:2.33em 0"),
        ("ul menu", List + "disc"),
        ("ol", List + "decimal"),
        ("li", "display:list-item"),
        ("dd", Block + "margin-left:40px"),
        ("blockquote figure", Block + "margin:1em 40px"),
        ("pre", Block + "margin:1em 0;white-space:pre"),
        ("address", Block + "font-style:italic"),
        ("dialog", Block + "position:absolute;left:0;right:0;width:fit-content;margin:auto;padding:1em;border:solid"),
        ("fieldset", Block + "margin:0 2px;padding:.35em .75em .625em;border:2px solid gray"),
        ("legend", Block + "width:fit-content;padding:0 2px"),
        ("hr", Block + "margin:.5em auto;border:1px solid gray"),
        ("br code kbd samp", ""),
        ("b strong", Bold),
        ("i em cite dfn var", "font-style:italic"),
        ("u ins", "text-decoration:underline"),
        ("s del strike", "text-decoration:line-through"),
        ("small sub sup", "font-size:smaller"),
        ("big", "font-size:larger"),
        ("nobr", "white-space:nowrap"),
        ("center", Block + "text-align:center"),
        ("mark", "background:yellow;color:black"),
        (
            "table",
            $"display:table;border-spacing:2px;box-sizing:border-box;{StyleAttributes.CellPadding}:1px;{StyleAttributes.CellBorder}:0"
        ),
        ("caption", Block + "text-align:center"),
        ("thead tbody tfoot", "display:table-row-group"),
        ("colgroup col", "display:table-column"),
        ("tr", "display:table-row"),
        ("td", Cell),
        ("th", Cell + Bold),
        ("button input textarea select progress meter", Control + "box-sizing:border-box"),
        ("img svg canvas video audio iframe", Control),
        ("option optgroup", Block),
        ("meta title link base source wbr template noscript datalist", "")
    );

    /// <summary>Where the game's layout differs, beside having no margins.</summary>
    private static readonly Dictionary<string, string> InGameLayout = Index(
        ("p", Block + "white-space:normal"),
        ("h1", Block + "font-size:32;" + Bold),
        ("h2", Block + "font-size:24;" + Bold),
        ("h3", Block + "font-size:20;" + Bold),
        ("h4", Block + "font-size:18;" + Bold),
        ("h5", Block + "font-size:16;" + Bold),
        ("h6", Block + "font-size:14;" + Bold),
        ("body dl pre button input textarea select img progress meter", Block),
        ("ul menu", Block + "list-style-type:none"),
        ("ol", Block + "padding-left:32px;list-style-type:decimal")
    );

    public static bool Has(string name) => InBrowser.ContainsKey(name);

    /// <summary>It is a label where it holds nothing. </summary>
    public static bool IsText(string name) =>
        name is "p" or "li" or "td" or "th" or "dt" or "dd" or ['h', >= '1' and <= '6']
        || InBrowser.GetValueOrDefault(name)?.Contains("display") == false;

    /// <summary>A browser draws or plays it, and the game has a box in its place.</summary>
    public static bool IsEmbedded(string name) => name is "svg" or "canvas" or "video" or "audio" or "iframe";

    /// <summary>A browser does not show it either.</summary>
    public static bool IsUnshown(string name) => name is "template" or "noscript" or "datalist";

    /// <param name="tag">Of any kind.</param>
    /// <param name="parent">The style around it.</param>
    /// <param name="styles">The author's for it.</param>
    public static IEnumerable<CssDeclaration> StyleOf(
        HtmlTag tag,
        ComputedStyle parent,
        IEnumerable<CssDeclaration> styles
    )
    {
        var hasBrowserStyles = parent.Page.Rules.TagsHaveBrowserStyles;
        var own = (hasBrowserStyles ? null : InGameLayout.GetValueOrDefault(tag.Name))
            ?? InBrowser.GetValueOrDefault(tag.Name, Block + "box-sizing:border-box");
        own += tag.Name == "th" && parent["text-align"] is null ? "text-align:center" : "";
        own += tag.Name is "ul" or "ol" && parent["list-style-type"] is not null ? ";margin-top:0;margin-bottom:0" : "";
        CssDeclaration[] quotes = tag.Name == "q" ? [Quote(CssTarget.Before), Quote(CssTarget.After)] : [];
        return
        [
            .. Declare(tag, own),
            .. quotes,
            .. hasBrowserStyles ? Controls.StyleOf(tag, styles, parent.Page.Sizes) : [],
        ];

        CssDeclaration Quote(CssTarget side) =>
            new("content", "'\"'", tag.Position) { Target = side, IsDefault = true };
    }

    /// <summary>What to write in place of a tag that is not supported.</summary>
    public static string? Advise(string name, IEnumerable<string> others) =>
        name switch
        {
            "slot" => "Only a component has a slot.",
            _ => Spelling.Nearest(name, InBrowser.Keys.Concat(Controls.OwnTags).Concat(others)) is { } near
                ? $"Did you mean <{near}>?"
                : null,
        };

    public static IEnumerable<CssDeclaration> Declare(HtmlTag tag, string style) =>
        from declaration in style.Split(';', StringSplitOptions.RemoveEmptyEntries)
        let parts = declaration.Split(':', 2)
        select new CssDeclaration(parts[0], parts[1], tag.Position) { IsDefault = true };

    private static Dictionary<string, string> Index(params (string Names, string Style)[] rows) =>
        rows.SelectMany(row => row.Names.Split(' ').Select(name => KeyValuePair.Create(name, row.Style)))
            .ToDictionary();
}
