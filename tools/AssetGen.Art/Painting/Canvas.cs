using AssetGen.Imaging;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Art.Painting;

/// <summary>How much lighter than the material a texel is, from about -70 to 120; null leaves it as it was.</summary>
internal delegate double? Brush(Texel texel);

/// <summary>A texture that is painted patch by patch. It starts transparent.</summary>
internal sealed class Canvas(int width, int height)
{
    // Few greys give the look of pixel art, and make a mask quick to tint and small to store.
    private const int GreyStep = 6;

    // A tint spreads a light colour's shades over little contrast unless they reach well down.
    private const double ShadeGain = 1.4;

    public Picture Picture { get; } = new(width, height);

    public Patch Whole => new(0, 0, Picture.Width, Picture.Height);

    public Canvas Paint(Brush brush, string? color = null) => Paint(Whole, brush, color);

    /// <summary>Paints in grey, or in the shades of a <paramref name="color"/>.</summary>
    public Canvas Paint(Patch patch, Brush brush, string? color = null)
    {
        var mask = new Picture(patch.Width, patch.Height);
        foreach (var texel in Texels(patch))
        {
            if (brush(texel) is { } relief)
            {
                var steps = Math.Round((relief < 0 ? relief * ShadeGain : relief) / GreyStep);
                var grey = (byte)Math.Clamp(128 + steps * GreyStep, 32, 248);
                mask[texel.X, texel.Y] = new Rgba32(grey, grey, grey);
            }
        }

        var paint = color is null ? mask : new Tint(Rgb.Parse(color), TintMode.Full).Apply(mask);
        foreach (var (x, y, _) in Texels(patch).Where(texel => paint[texel.X, texel.Y].A > 0))
        {
            Picture[patch.X + x, patch.Y + y] = paint[x, y];
        }

        return this;
    }

    /// <summary>Paints a box's faces, the top lighter and the ends darker, so that it has form in any light.</summary>
    public Canvas Paint(Skin skin, Brush brush, string? color = null) =>
        Paint(skin.Top, texel => brush(texel) + 10, color)
            .Paint(skin.Side, texel => brush(texel) - 6, color)
            .Paint(skin.Front, brush, color);

    /// <summary>Paints white, with an opacity from 0 to 1.</summary>
    public Canvas PaintLight(Func<Texel, double> opacity)
    {
        foreach (var texel in Texels(Whole))
        {
            Picture[texel.X, texel.Y] = new Rgba32(255, 255, 255, (byte)(Math.Clamp(opacity(texel), 0, 1) * 255));
        }

        return this;
    }

    private static IEnumerable<Texel> Texels(Patch patch) =>
        from y in Enumerable.Range(0, patch.Height)
        from x in Enumerable.Range(0, patch.Width)
        select new Texel(x, y, patch);
}
