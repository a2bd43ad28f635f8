using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Imaging.Icons;

/// <summary>
/// Which texels each pixel of an icon shows. It is rasterised once for a model and camera; painting it with an item's
/// textures then only looks texels up. Any number of threads may paint at once.
/// </summary>
internal sealed class IconStencil
{
    public const int Side = 64;

    /// <summary>A template takes up to 200 KB.</summary>
    private const int MostTemplates = 64;

    /// <summary>Holds null for a key that has come only once, since most icons of a hand-made pack are like no other.</summary>
    private readonly Dictionary<ulong, IconTemplate?> templates = [];
    private int keptTemplates;
    private readonly Tap[] taps;
    private readonly CoveredPixel[] covered;

    private IconStencil(Tap[] taps, CoveredPixel[] covered) => (this.taps, this.covered) = (taps, covered);

    public static IconStencil Rasterise(IEnumerable<Face> faces, IconCamera camera = default)
    {
        var visible = camera.View(faces).Select(ScreenFace.From).OfType<ScreenFace>().ToArray();
        var sampler = new PixelSampler();
        List<Tap> taps = [];
        var (covered, count) = (new CoveredPixel[Side * Side], 0);
        for (var row = 0; row < Side; row++)
        {
            var y = Side / 2.0 - row - 0.5;
            var inRow = Array.FindAll(visible, face => face.CrossesRow(y));
            for (var column = 0; column < Side; column++)
            {
                var before = taps.Count;
                sampler.Sample(inRow, column + 0.5 - Side / 2.0, y, taps);
                if (taps.Count > before)
                {
                    covered[count++] = new(row * Side + column, taps.Count);
                }
            }
        }

        return new([.. taps], covered[..count]);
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

    /// <summary>A hash of all that decides a template: the other textures, and the cut-outs of the open one.</summary>
    private static ulong KeyOf(ReadOnlySpan<Picture> textures, Picture open)
    {
        Span<ulong> hashes = stackalloc ulong[textures.Length];
        for (var i = 0; i < textures.Length; i++)
        {
            hashes[i] = textures[i] == open ? 0 : textures[i].Hash;
        }

        return XxHash64.HashToUInt64(MemoryMarshal.AsBytes(hashes), unchecked((long)open.CutOutHash));
    }

    /// <summary>The last texture is left open. It is the model's, and the only one that differs between ores in one rock.</summary>
    private void Fill(Span<Rgba32> icon, ReadOnlySpan<Picture> textures)
    {
        if (covered.Length == 0)
        {
            return;
        }

        var open = textures[^1];
        var key = KeyOf(textures, open);
        IconTemplate? template;
        bool cameBefore;
        lock (templates)
        {
            cameBefore = templates.TryGetValue(key, out template);
            templates.TryAdd(key, null);
        }

        if (template is null)
        {
            template = MakeTemplate(textures, open);
            lock (templates)
            {
                if (cameBefore && keptTemplates < MostTemplates)
                {
                    templates[key] = template;
                    keptTemplates++;
                }
            }
        }

        template.Paint(open.Pixels, icon);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // A build ends before tiered compilation would pay off.
    private IconTemplate MakeTemplate(ReadOnlySpan<Picture> textures, Picture open)
    {
        var template = new IconTemplate();
        var at = 0;
        foreach (var (pixel, end) in covered)
        {
            for (; at < end; at++)
            {
                ref readonly var tap = ref taps[at];
                var texture = textures[tap.Texel.Texture];
                var place =
                    Math.Min(tap.Texel.Y, texture.Height - 1) * texture.Width
                    + Math.Min(tap.Texel.X, texture.Width - 1);
                var color = texture.Pixels[place];
                if (color.A < Picture.CutOutBelow)
                {
                    continue;
                }

                if (texture == open)
                {
                    template.AddOpen(place, tap);
                }
                else
                {
                    template.AddColor(color, tap);
                }

                at += tap.Hidden;
            }

            template.EndPixel(pixel);
        }

        return template;
    }

    /// <summary>A pixel that has taps, and where they end and those of the next begin.</summary>
    private readonly record struct CoveredPixel(int Index, int End);
}
