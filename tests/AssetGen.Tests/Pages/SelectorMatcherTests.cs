using AngleSharp.Css.Parser;
using AssetGen.Diagnostics;
using AssetGen.Pages.Css;
using AssetGen.Pages.Html;
using CsCheck;

namespace AssetGen.Tests.Pages;

public sealed class SelectorMatcherTests
{
    private const string Page =
        "<html><body><h2 id=top></h2><p class=a></p><div class='a b'><p title='x > y, :z)'></p><h2></h2><p class=b></p>"
        + "<div><div class=a><p class='a:b 1'></p></div><p></p></div></div><p></p><p class=b></p><div></div></body></html>";

    private static readonly Gen<string> Combinator = OneOf(" ", ">", " > ", "+", " + ", "~", " ~ ", "\n  ");

    private static readonly Gen<string> Position = OneOf(
        ":first-child",
        ":last-child",
        ":only-child",
        ":first-of-type",
        ":last-of-type",
        ":only-of-type",
        ":empty",
        ":nth-child(2)",
        ":nth-child(odd)",
        ":nth-child(-n + 3)",
        ":nth-last-child(2n+1)",
        ":nth-of-type(even)",
        ":nth-last-of-type(n+2)",
        ":nth-child(3n-1)",
        ":nth-child(2 of .a, p)"
    );

    [Fact]
    public void It_agrees_with_the_library_on_a_small_page()
    {
        var tree = TreeOf(Page);
        var matcher = new SelectorMatcher(tree);
        var matching = 0;

        Selector(depth: 2)
            .Check(
                text =>
                {
                    // The library refuses a few deeply nested selectors, and those never reach the matcher.
                    if (new CssSelectorParser().ParseSelector(text) is not { } selector)
                    {
                        return;
                    }

                    var found = matcher.Match(text);
                    Assert.Equal(tree.Where(element => selector.Match(element, null)).Cast<bool>(), found.Cast<bool>());
                    matching += found.HasAnySet() ? 1 : 0;
                },
                cases: 2000
            );

        Assert.InRange(matching, 300, 1700);
    }

    /// <summary>Trying every combination of siblings would never finish here.</summary>
    [Theory]
    [InlineData("h2~p~p~p~p~p~p~p~p", 3993)]
    [InlineData("h1~p~p~p~p~p~p~p~p", 0)]
    [InlineData("p:has(~p~p~p~p~h1)", 0)]
    [InlineData("p:has(~p~p~p~p)", 3996)]
    [InlineData("p:not(h1~p~p~p~p)", 4000)]
    [InlineData(":nth-last-child(even of h2~p~p~p~p~p)", 1998)]
    public void A_long_list_is_matched_in_one_pass(string selector, int count)
    {
        var tree = TreeOf($"<div><h2></h2>{string.Concat(Enumerable.Repeat("<p></p>", 4000))}</div>");

        Assert.Equal(count, new SelectorMatcher(tree).Match(selector).Cast<bool>().Count(isMatch => isMatch));
    }

    private static Gen<string> OneOf(params string[] choices) =>
        Gen.Int[0, choices.Length - 1].Select(at => choices[at]);

    private static TagTree TreeOf(string html) =>
        new((HtmlTag)new HtmlReader(new SourceFile("", html), new DiagnosticBag()).Read()!.Children[0]);

    private static Gen<string> Selector(int depth) =>
        Gen.Select(
            Compound(depth),
            Gen.Select(Combinator, Compound(depth), (sign, next) => sign + next).Array[0, 2],
            (first, rest) => first + string.Concat(rest)
        );

    private static Gen<string> Compound(int depth)
    {
        var plain = OneOf("p", "DIV", "h2", "*", "*", ".a", "p.b", "#top", "[title='x > y, :z)']", @".a\:b", @".\31 ");

        // CSS allows no :has() inside another.
        var pseudoClass =
            depth == 0
                ? Position
                : Gen.OneOf(
                    Position,
                    Function(Selector(depth - 1), ":not(", ":is(h2, ", ":where("),
                    Function(Selector(0), ":has(", ":has(> ", ":has(+ ", ":has(~ ")
                );
        return Gen.OneOf(plain, Gen.Select(plain, pseudoClass, (left, right) => left + right));
    }

    private static Gen<string> Function(Gen<string> argument, params string[] starts) =>
        Gen.Select(OneOf(starts), argument, (start, selector) => $"{start}{selector})");
}
