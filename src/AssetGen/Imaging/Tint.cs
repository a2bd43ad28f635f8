using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Imaging;

/// <summary>A colour laid over masks. Alpha is kept as it is.</summary>
internal readonly record struct Tint(Rgb Color, TintMode Mode)
{
    private static readonly double[] GreyLightness = MeasureGreys();
    private static readonly double MidGrey = GreyLightness[128];

    /// <summary>Shades stay colourful and turn towards violet, as a painter's do, and highlights are brighter.</summary>
    public bool IsDeep { get; init; }

    public Picture Apply(Picture mask)
    {
        var (okLab, cieLab) = (OkLab.From(Color), CieLab.From(Color));
        var tinted = new Picture(mask.Width, mask.Height);

        // A mask has a few dozen greys and thousands of pixels. An entry's alpha marks it as known.
        Span<Rgba32> ramp = stackalloc Rgba32[256];
        var (pixels, results) = (mask.Pixels, tinted.Pixels);
        for (var i = 0; i < pixels.Length; i++)
        {
            var pixel = pixels[i];
            var isGrey = pixel.R == pixel.G && pixel.G == pixel.B;
            var result = isGrey ? ramp[pixel.R] : default;
            if (result.A == 0)
            {
                var source = new Rgb(pixel.R, pixel.G, pixel.B);
                var (r, g, b) = Mode == TintMode.Hue ? TakeHue(source, cieLab) : TakeShade(source, okLab);
                result = new Rgba32(r, g, b);
                if (isGrey)
                {
                    ramp[pixel.R] = result;
                }
            }

            result.A = pixel.A;
            results[i] = result;
        }

        return tinted;
    }

    private static double[] MeasureGreys()
    {
        var lightness = new double[256];
        for (var level = 0; level < lightness.Length; level++)
        {
            lightness[level] = OkLab.From(new Rgb((byte)level, (byte)level, (byte)level)).L;
        }

        return lightness;
    }

    private static Rgb TakeHue(Rgb pixel, CieLab color)
    {
        var lightness = CieLab.From(pixel).L;
        var fromMiddle = lightness / 100 - 0.5;
        var weight = 1 - 4 * fromMiddle * fromMiddle;
        return new CieLab(lightness, color.A * weight, color.B * weight).ToLinear().ToRgb();
    }

    /// <summary>A <paramref name="shade"/> of 1 is the colour itself, and 0 is black.</summary>
    private static Rgb Deepen(OkLab color, double shade)
    {
        // A dark colour has little room below it, and a pale one needs much to show any form.
        var depth = (1 - shade) * (0.75 + 0.65 * color.L);
        var lightness = color.L * (1 - depth);

        // Yellow lies opposite violet and must go by way of orange. Blues and violets are there already.
        var (a, b) = (color.A, color.B);
        var isWarm = 0.87 * a + 0.5 * b > 0;
        var isBlue = -b > Math.Abs(a);
        var turn = depth * (isWarm ? -0.55 : 0.7) * (isBlue ? 0.2 : 1);

        // A pale colour has little chroma to lose, so it gains some, and all shades gain a trace of blue.
        var gain = (1 - depth) * (1 + depth * Math.Max(0, 3.4 - 28 * color.Chroma));
        return new OkLab(lightness, gain * (a - turn * b), gain * (b + turn * a) - 0.02 * depth).ToRgbWithinGamut();
    }

    /// <summary>
    /// Shades run from the colour towards black and highlights towards white, so a near-black material keeps its
    /// highlights and a near-white one its shades.
    /// </summary>
    private Rgb TakeShade(Rgb pixel, OkLab color)
    {
        var grey = pixel.R == pixel.G && pixel.G == pixel.B ? GreyLightness[pixel.R] : OkLab.From(pixel).L;
        if (grey <= MidGrey)
        {
            // Scaling all three axes only dims the light, so a shade never leaves the gamut.
            var shade = grey / MidGrey;
            return IsDeep
                ? Deepen(color, shade)
                : new OkLab(color.L * shade, color.A * shade, color.B * shade).ToLinear().ToRgb();
        }

        var highlight = (grey - MidGrey) / (1 - MidGrey);
        if (IsDeep)
        {
            highlight = Math.Min(1, 1.15 * highlight);
        }

        // Chroma fades late, or a dark colour's highlights would look like grey paint.
        var chroma = 1 - highlight * highlight;
        return new OkLab(double.Lerp(color.L, 1, highlight), color.A * chroma, color.B * chroma).ToRgbWithinGamut();
    }
}
