using System.Runtime.CompilerServices;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Imaging.Icons;

/// <summary>
/// Which texels each pixel of an icon shows. It is rasterised once for a model and camera; painting it with an item's
/// textures then only looks texels up. Any number of threads may paint at once.
/// </summary>
internal sealed class IconStencil
{
    public const int Side = 64;

    /// <summary>A texel with less alpha is cut out, and any other is opaque.</summary>
    private const int CutOutBelow = 128;

    private readonly Tap[] taps;

    /// <summary>For each pixel, where its taps end and those of the next begin.</summary>
    private readonly int[] ends;

    private IconStencil(Tap[] taps, int[] ends) => (this.taps, this.ends) = (taps, ends);

    public static IconStencil Rasterise(IEnumerable<Face> faces, IconCamera camera = default)
    {
        var visible = camera.View(faces).Select(ScreenFace.From).OfType<ScreenFace>().ToArray();
        var sampler = new PixelSampler();
        List<Tap> taps = [];
        var ends = new int[Side * Side];
        for (var row = 0; row < Side; row++)
        {
            var y = Side / 2.0 - row - 0.5;
            var inRow = Array.FindAll(visible, face => face.CrossesRow(y));
            for (var column = 0; column < Side; column++)
            {
                sampler.Sample(inRow, column + 0.5 - Side / 2.0, y, taps);
                ends[row * Side + column] = taps.Count;
            }
        }

        return new([.. taps], ends);
    }

    /// <summary>
    /// Takes a picture, of any size, for each <see cref="Face.Texture"/>. Beyond its edge, the edge's texels repeat.
    /// </summary>
    public Picture Paint(params ReadOnlySpan<Picture> textures)
    {
        var icon = new Picture(Side, Side);
        Fill(icon.Pixels, textures);
        return icon;
    }

    /// <summary>Straight to a file, since thousands of pictures in between would keep the collector busy.</summary>
    public byte[] PaintPng(ReadOnlySpan<Picture> textures)
    {
        Span<Rgba32> icon = stackalloc Rgba32[Side * Side];
        Fill(icon, textures);
        return PngWriter.Write(icon, Side);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // A build ends before tiered compilation would pay off.
    private void Fill(Span<Rgba32> icon, ReadOnlySpan<Picture> textures)
    {
        var start = 0;
        for (var pixel = 0; pixel < ends.Length; pixel++)
        {
            var end = ends[pixel];
            if (end > start)
            {
                icon[pixel] = Blend(taps.AsSpan(start, end - start), textures);
                start = end;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Rgba32 Blend(ReadOnlySpan<Tap> taps, ReadOnlySpan<Picture> textures)
    {
        var (red, green, blue, covered) = (0, 0, 0, 0);
        for (var i = 0; i < taps.Length; i++)
        {
            ref readonly var tap = ref taps[i];
            var texture = textures[tap.Texel.Texture];
            var color = texture[Math.Min(tap.Texel.X, texture.Width - 1), Math.Min(tap.Texel.Y, texture.Height - 1)];
            if (color.A >= CutOutBelow)
            {
                var weight = tap.Samples * tap.Texel.Brightness;
                red += color.R * weight;
                green += color.G * weight;
                blue += color.B * weight;
                covered += tap.Samples;
                i += tap.Hidden;
            }
        }

        // Empty samples lower the alpha and leave the colour alone, so an edge has no fringe on any background.
        Rgba32 blend = default;
        if (covered > 0)
        {
            var total = covered * IconLight.Full;
            blend.R = Mean(red, total);
            blend.G = Mean(green, total);
            blend.B = Mean(blue, total);
            blend.A = (byte)(covered * byte.MaxValue / PixelSampler.Samples);
        }

        return blend;
    }

    private static byte Mean(int sum, int total) => (byte)((sum + total / 2) / total);
}
