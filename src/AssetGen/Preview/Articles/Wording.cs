using System.Globalization;
using System.Text.RegularExpressions;

namespace AssetGen.Preview.Articles;

/// <summary>Figures and ids as the site's pages spell them.</summary>
internal static partial class Wording
{
    public static string OfId(string id) => WordBreak().Replace(id, " ").Trim() is { Length: > 0 } words ? words : id;

    /// <summary>A zone or an environment: <c>Env_Zone3_Tundra</c> reads as Zone 3 Tundra.</summary>
    public static string OfPlace(string id) =>
        PlaceNumber().Replace(OfId(id.StartsWith("Env_", StringComparison.Ordinal) ? id[4..] : id), " ");

    public static string Number(double value) => Math.Round(value, 3).ToString("#,0.###", CultureInfo.InvariantCulture);

    /// <summary>Null where there is no value.</summary>
    public static string? Number(double? value, string unit = "") => value is { } given ? Number(given) + unit : null;

    /// <summary>Keeps only so many digits, but all of a small value's leading zeros.</summary>
    public static string Rounded(double value, int digits) =>
        double.Parse(value.ToString($"G{digits}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            .ToString("#,0.############", CultureInfo.InvariantCulture);

    public static string Range(double least, double most) =>
        least == most ? Number(least) : $"{Number(least)} to {Number(most)}";

    /// <summary>Only what is certain reads as 100%.</summary>
    public static string Chance(double probability) =>
        probability is > 0.999 and < 1 ? "over 99.9%" : Rounded(probability * 100, 3) + "%";

    public static string Count(double count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    [GeneratedRegex(@"_+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"(?<=\p{L})(?=\d)")]
    private static partial Regex PlaceNumber();
}
