using System.Text.RegularExpressions;

namespace AssetGen.Pages.Css;

/// <summary>Answers media queries for a desktop's screen with a mouse and a dark theme.</summary>
internal static partial class MediaQueries
{
    private static readonly string[] Truths =
    [
        "only",
        "and",
        "all",
        "screen",
        "(hover)",
        "(hover:hover)",
        "(pointer:fine)",
        "(orientation:landscape)",
        "(prefers-color-scheme:dark)",
    ];

    public static bool Hold(string queries) =>
        queries is ""
        || CssValues
            .Split(queries.ToLowerInvariant(), ",")
            .Select(query => CssValues.Split(query))
            .Any(terms => terms is ["not", .. var rest] ? !rest.All(Holds) : terms.All(Holds));

    private static bool Holds(string term)
    {
        term = term.Replace(" ", "");
        if (Bound().Match(term) is not { Success: true, Groups: var parts })
        {
            return Truths.Contains(term);
        }

        const double Em = ComputedStyle.DefaultFontSize;
        var screen = parts["side"].Value == "width" ? CssLength.ScreenWidth : CssLength.ScreenHeight;
        var bound = CssLength.Parse(parts["bound"].Value, Em, Em)?.Pixels;
        return parts["least"].Success ? screen >= bound : screen <= bound;
    }

    [GeneratedRegex(@"^\((?:(?<least>min-)|max-)?(?<side>width|height)(?::|(?<least>>=?)|<=?)(?<bound>.+)\)$")]
    private static partial Regex Bound();
}
