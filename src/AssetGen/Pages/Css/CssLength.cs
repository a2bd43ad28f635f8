using System.Text.RegularExpressions;
using AngleSharp;
using AngleSharp.Css;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Values;

namespace AssetGen.Pages.Css;

/// <summary>A length, which may depend on the size of what holds its element.</summary>
/// <param name="measure">Its pixels, for those of the holder.</param>
internal sealed partial class CssLength(Func<double, double> measure)
{
    /// <summary>What media queries and <c>vw</c> are worked out for, though the game's screen has no fixed shape.</summary>
    public const double ScreenWidth = 1920;
    public const double ScreenHeight = 1080;

    /// <summary>Far beyond any screen, and small enough that sums stay whole numbers of the game.</summary>
    public const double Limit = 100_000;

    public static readonly CssLength Whole = new(holder => holder);

    /// <summary>Null where it depends on its holder.</summary>
    public double? Pixels => At(0) == At(Limit) ? At(0) : null;

    /// <summary>For a plain percentage, its share of 1.</summary>
    public double? Share =>
        At(0) == 0 && At(100) > 0 && Math.Abs(At(10_000) - 100 * At(100)) < 0.01 ? At(100) / 100 : null;

    public static CssLength Of(double pixels) => new(_ => pixels);

    /// <summary>Null for a text that is no length. A bare number is pixels.</summary>
    public static CssLength? Parse(string text, double em, double rem)
    {
        Dictionary<double, double> known = [];
        return CssValues.Number(text) is { } pixels ? Of(pixels)
            : double.IsNaN(Measure(100)) ? null
            : text.Contains('%') ? new(Measure)
            : Of(Measure(100));

        double Measure(double holder) =>
            known.TryGetValue(holder, out var found)
                ? found
                : known[holder] = Evaluate(text.ToLowerInvariant(), em, rem, holder);
    }

    public double At(double holder) =>
        measure(holder) is var pixels && double.IsNaN(pixels) ? 0 : Math.Clamp(pixels, -Limit, Limit);

    /// <summary>Null where it depends on a holder whose size is not known.</summary>
    public double? Within(double? holder) => holder is { } known ? At(known) : Pixels;

    /// <summary>The library knows no element's font or holder, so it gets its sums in pixels.</summary>
    private static double Evaluate(string text, double em, double rem, double holder)
    {
        var inPixels = Dimension()
            .Replace(text, found =>
                CssValues.Spell((CssValues.Number(found.Groups[1].Value) ?? double.NaN) * SizeOf(found.Groups[2].Value))
                + "px"
            );
        return
            CssValues.Parse("margin-left", inPixels)?.Compute(new InPixels())
                is CssLengthValue { Type: CssLengthValue.Unit.Px or CssLengthValue.Unit.None } length
            ? length.Value
            : double.NaN;

        double SizeOf(string unit) =>
            unit switch
            {
                "px" => 1,
                "%" => holder / 100,
                "em" => em,
                "rem" => rem,
                "ex" => em / 2,
                "ch" => em * 0.6,
                "pt" => 96.0 / 72,
                "pc" => 16,
                "in" => 96,
                "cm" => 96 / 2.54,
                "mm" => 96 / 25.4,
                "vw" or "vmax" => ScreenWidth / 100,
                "vh" or "vmin" => ScreenHeight / 100,
                _ => double.NaN,
            };
    }

    [GeneratedRegex(@"(\d*\.?\d+)([a-z]+|%)")]
    private static partial Regex Dimension();

    private sealed class InPixels : ICssComputeContext
    {
        public IRenderDevice Device { get; } = new DefaultRenderDevice();

        public IBrowsingContext? Context => null;

        public IValueConverter? Converter => null;

        public ICssValue? Resolve(string name) => null;
    }
}
