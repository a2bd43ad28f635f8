using System.Globalization;
using System.Text.RegularExpressions;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AssetGen.Diagnostics;
using AssetGen.Pages.Html;

namespace AssetGen.Pages.Css;

/// <summary>Plain values, and the way into the CSS library. Each method gives null for a text that is no such value.</summary>
internal static partial class CssValues
{
    /// <summary>The library recurses into brackets and along sums.</summary>
    private const int MaxLength = 2000;
    private const int MaxBrackets = 50;

    public static double? Number(string text) =>
        double.TryParse(
            text,
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number
        )
        && Math.Abs(number) <= int.MaxValue
            ? number
            : null;

    public static string Spell(double number) => (number + 0.0).ToString("0.######", CultureInfo.InvariantCulture);

    public static string? Pixels(string text, bool isWhole = true) =>
        Number(text.EndsWith("px", StringComparison.OrdinalIgnoreCase) ? text[..^2] : text) is { } number
        && (!isWhole || double.IsInteger(number))
            ? Spell(number)
            : null;

    /// <summary>What <c>url(...)</c> names.</summary>
    public static string? Url(string text) =>
        text is ['u', 'r', 'l', '(', .. var path, ')'] ? path.Trim().Trim('"', '\'') : null;

    /// <summary>The parts between separators that are outside brackets and quotes.</summary>
    public static string[] Split(string text, string separators = " \t\n") =>
        [.. new Excerpt(text, new SourceFile(""), 0).Split(separators).Select(part => part.Text)];

    /// <summary>A browser may take it though the library does not, so it is no fault of the author's.</summary>
    public static bool IsBeyondLibrary(string text) => NewerValue().IsMatch(text);

    public static ICssValue? Parse(string property, string text) =>
        Longhands(property, text) is [var only] ? only.RawValue : null;

    /// <summary>What the library makes of a declaration; nothing where a browser would refuse it.</summary>
    public static List<ICssProperty> Longhands(string property, string text)
    {
        try
        {
            return text.Length > MaxLength || text.Count('(') > MaxBrackets
                ? []
                : [.. new CssParser().ParseDeclaration($"{property}:{text}") ?? Enumerable.Empty<ICssProperty>()];
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or OverflowException)
        {
            return [];
        }
    }

    [GeneratedRegex(
        @"\b(?:env|attr)\(|\(from |\([^()]*\b(?:calc|min|max|clamp)\(|\d(?:r?lh|cq[whib])\b|^(?:Canvas|Field|Button|Gray|Link)(?:Text|Face)?$|^(?:overlay|subgrid|stretch|xxx-large|auto \d.*)$"
    )]
    private static partial Regex NewerValue();
}
