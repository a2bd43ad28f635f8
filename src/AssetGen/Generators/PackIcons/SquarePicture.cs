using AssetGen.Imaging;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Generators.PackIcons;

/// <summary>Scales in whole numbers only, so that every machine gives the same bytes and pixel art stays sharp.</summary>
internal static class SquarePicture
{
    /// <summary>The picture as large as fits a square, in its middle. The rest is transparent.</summary>
    public static Picture Fit(Picture source, int side)
    {
        var longer = Math.Max(source.Width, source.Height);
        var (width, height) = (Math.Max(1, source.Width * side / longer), Math.Max(1, source.Height * side / longer));
        var square = new Picture(side, side);
        for (var y = 0; y < height; y++)
        {
            for (var x = 0; x < width; x++)
            {
                square[x + (side - width) / 2, y + (side - height) / 2] = Mean(
                    source,
                    Under(x, width, source.Width),
                    Under(y, height, source.Height)
                );
            }
        }

        return square;
    }

    /// <summary>Along one axis, the source's pixels that lie under one of the result's. There is always at least one.</summary>
    private static (int Start, int End) Under(int index, int count, int sourceCount)
    {
        var start = index * sourceCount / count;
        return (start, Math.Max(start + 1, (index + 1) * sourceCount / count));
    }

    /// <summary>Colours count by their alpha, so that a transparent pixel's does not darken an edge.</summary>
    private static Rgba32 Mean(Picture source, (int Start, int End) columns, (int Start, int End) rows)
    {
        long red = 0,
            green = 0,
            blue = 0,
            alpha = 0;
        for (var y = rows.Start; y < rows.End; y++)
        {
            for (var x = columns.Start; x < columns.End; x++)
            {
                var pixel = source[x, y];
                red += pixel.R * pixel.A;
                green += pixel.G * pixel.A;
                blue += pixel.B * pixel.A;
                alpha += pixel.A;
            }
        }

        var count = (columns.End - columns.Start) * (rows.End - rows.Start);
        return alpha == 0
            ? default
            : new((byte)(red / alpha), (byte)(green / alpha), (byte)(blue / alpha), (byte)(alpha / count));
    }
}
