using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Imaging.Icons;

/// <summary>
/// An icon that is finished but for the colours of one texture. The icons of a family differ only in those, as ores in
/// one rock do, so the other textures and all that is hidden are worked out once. Once filled, any thread may paint it.
/// </summary>
internal sealed class IconTemplate
{
    private readonly Rgba32[] finished = new Rgba32[IconStencil.Side * IconStencil.Side];
    private readonly List<OpenPixel> open = [];
    private readonly List<OpenTexel> texels = [];
    private Vector128<int> sums;
    private int samples;

    /// <summary>Adds a texel whose colour is known to the pixel in hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddColor(Rgba32 color, in Tap tap)
    {
        sums += ChannelsOf(color) * (tap.Samples * tap.Texel.Brightness);
        samples += tap.Samples;
    }

    /// <summary>Adds a texel of the open texture, by its place among that texture's pixels, to the pixel in hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddOpen(int place, in Tap tap)
    {
        texels.Add(new(place, tap.Samples * tap.Texel.Brightness));
        samples += tap.Samples;
    }

    /// <summary>Empty samples lower the alpha and leave the colour alone, so an edge has no fringe on any background.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndPixel(int place)
    {
        var total = Math.Max(samples, 1) * IconLight.Full;
        var alpha = (uint)(samples * byte.MaxValue / PixelSampler.Samples) << 24;
        var pixel = new OpenPixel(sums + Vector128.Create(total / 2), total, alpha, place, texels.Count);
        if (texels.Count > (open.Count == 0 ? 0 : open[^1].End))
        {
            open.Add(pixel);
        }
        else
        {
            finished[place] = pixel.Mean(pixel.Sums);
        }

        (sums, samples) = (default, 0);
    }

    /// <summary>The texture must have the size and the cut-outs of the one that was left open.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // A build ends before tiered compilation would pay off.
    public void Paint(ReadOnlySpan<Rgba32> texture, Span<Rgba32> icon)
    {
        finished.CopyTo(icon);
        var all = CollectionsMarshal.AsSpan(texels);
        var at = 0;
        foreach (ref readonly var pixel in CollectionsMarshal.AsSpan(open))
        {
            var total = pixel.Sums;
            for (; at < pixel.End; at++)
            {
                total += ChannelsOf(texture[all[at].Place]) * all[at].Weight;
            }

            icon[pixel.Place] = pixel.Mean(total);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<int> ChannelsOf(Rgba32 color) =>
        Vector128
            .WidenLower(Vector128.WidenLower(Vector128.CreateScalar(Unsafe.BitCast<Rgba32, uint>(color)).AsByte()))
            .AsInt32();

    private readonly record struct OpenTexel(int Place, int Weight);

    /// <param name="Sums">The weighted channels of the known texels, and what rounds their mean.</param>
    /// <param name="Weight">Of all its texels, at full brightness.</param>
    /// <param name="Alpha">In the highest byte.</param>
    /// <param name="Place">Among the icon's pixels.</param>
    /// <param name="End">Where its open texels end, and those of the next pixel begin.</param>
    private readonly record struct OpenPixel(Vector128<int> Sums, float Weight, uint Alpha, int Place, int End)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Rgba32 Mean(Vector128<int> sums)
        {
            // No sum passes 24 bits, so a division of floats is exact in its whole part.
            var means = Vector128.ConvertToInt32Native(Vector128.ConvertToSingle(sums) / Vector128.Create(Weight));
            var bytes = Vector128.Shuffle(means.AsByte(), Vector128.Create(0x0C080400).AsByte()).AsUInt32().ToScalar();
            return Unsafe.BitCast<uint, Rgba32>(bytes & 0xFFFFFF | Alpha);
        }
    }
}
