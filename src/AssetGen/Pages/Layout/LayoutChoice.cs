using AssetGen.Diagnostics;
using AssetGen.Pages.Css;
using AssetGen.Pages.Html;

namespace AssetGen.Pages.Layout;

/// <summary>Decides whether a page is laid out as a browser would do it, or as the game's own markup is.</summary>
internal static class LayoutChoice
{
    /// <summary>The name of the <c>meta</c> tag by which a page states its layout.</summary>
    public const string MetaName = "assetgen-layout";

    /// <summary>The tags that speak for neither layout. No component can take one of these names.</summary>
    public static readonly string[] BasicTags =
    [
        .. "div section article header footer nav main aside form ul ol li label p span h1 h2 h3 h4 h5 h6".Split(' '),
        .. "button input textarea select option img slot html head body style script".Split(' '),
    ];

    private static readonly string[] BasicProperties =
    [
        .. CssProperties.OfText.Where(name => name != "line-height"),
        .. CssProperties.Sides.SelectMany(side => new[] { side, "margin-" + side, "padding-" + side }),
        .. "display flex flex-grow flex-direction flex-wrap justify-content align-items".Split(' '),
        .. "overflow overflow-x overflow-y width height min-width max-width margin padding".Split(' '),
        .. "background background-color background-image outline".Split(' '),
    ];

    /// <summary>
    /// A page that states no layout gets the web's if it has more than basic HTML and CSS, and nothing that a browser
    /// lacks. Since one word can tip that balance, the word is reported.
    /// </summary>
    public static LayoutRules For(HtmlFile page, IReadOnlyCollection<string> components, DiagnosticBag diagnostics)
    {
        if (page.StatedLayout is { } stated)
        {
            if (stated.Value is not ("web" or "game"))
            {
                var message = $"'{MetaName}' takes 'web' or 'game', not '{stated.Value}'";
                diagnostics.Report(
                    Codes.BadPageValue,
                    stated.Position,
                    message,
                    "Write content=\"game\" or content=\"web\"."
                );
            }

            return stated.Value == "web" ? LayoutRules.Web : LayoutRules.Game;
        }

        if (page.HasDoctype)
        {
            return LayoutRules.Web;
        }

        if (WebWordOf(page, components) is not { } webWord)
        {
            return LayoutRules.Game;
        }

        var gameWord = GameWordOf(page, components);
        var name = Path.GetFileName(page.Html.Position.File.Path);
        diagnostics.Report(
            Codes.InferredPageLayout,
            (gameWord ?? webWord).Position,
            gameWord is null
                ? $"{name} gets the web layout because of {webWord.Text}"
                : $"{name} gets the game's layout because of {gameWord.Text}, and would get the web's for {webWord.Text}",
            Codes.InferredPageLayout.Cure
        );
        return gameWord is null ? LayoutRules.Web : LayoutRules.Game;
    }

    /// <summary>The first of the page's tags, or else of its CSS properties, that goes beyond the basic ones.</summary>
    private static Word? WebWordOf(HtmlFile page, IReadOnlyCollection<string> components) =>
        FirstTag(page, name => HtmlTags.Has(name) && !BasicTags.Contains(name) && !components.Contains(name))
        ?? page.Styles.Declarations.Where(declaration => !BasicProperties.Contains(declaration.Name))
            .Select(declaration => new Word($"'{declaration.Written}'", declaration.Position))
            .MinBy(word => (word.Position.Line, word.Position.Column));

    /// <summary>The first thing in the page that a browser would not know.</summary>
    private static Word? GameWordOf(HtmlFile page, IReadOnlyCollection<string> components) =>
        FirstTag(page, name => components.Contains(name) || !(BasicTags.Contains(name) || HtmlTags.Has(name)))
        ?? (
            page.Script.IsEmpty
                ? null
                : new("its script", FirstTag(page, name => name == "script")?.Position ?? page.Html.Position)
        );

    private static Word? FirstTag(HtmlFile page, Func<string, bool> test) =>
        page.WrittenTags.FirstOrDefault(tag => test(tag.Name)) is { } found
            ? new($"<{found.Name}>", found.Position)
            : null;

    private sealed record Word(string Text, SourcePosition Position);
}
