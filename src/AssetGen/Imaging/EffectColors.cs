namespace AssetGen.Imaging;

/// <summary>The brighter colours that a material glows in, each as <c>#RRGGBB</c>.</summary>
/// <param name="Light">The light that a block gives off.</param>
/// <param name="Interact">The particles of a block that is hit or walked on.</param>
/// <param name="Sparks">The sparks around a block.</param>
public sealed record EffectColors(string Light, string Interact, string Sparks)
{
    /// <summary>Derives the three colours from a material's own, in OKLCH.</summary>
    /// <param name="color"><c>#RRGGBB</c> or <c>#RGB</c>.</param>
    /// <exception cref="FormatException"><paramref name="color"/> is not a colour.</exception>
    public static EffectColors From(string color)
    {
        var source = OkLab.From(Rgb.Parse(color));
        return new(
            Brighten(source, lift: 0.33, scale: 0.6, turn: 13),
            Brighten(source, lift: 0.23, scale: 1.03, turn: 12),
            Brighten(source, lift: 0.44, scale: 0.83, turn: 20)
        );
    }

    private static string Brighten(OkLab color, double lift, double scale, double turn) =>
        OkLab
            .FromPolar(color.L + lift * (1 - color.L), color.Chroma * scale, color.Hue + double.DegreesToRadians(turn))
            .ToRgbWithinGamut()
            .ToString();
}
