using System.IO.Hashing;
using System.Runtime.InteropServices;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Imaging;

/// <summary>Pixels with straight alpha, row by row from the top left.</summary>
internal sealed class Picture
{
    /// <summary>On a model, a texel with less alpha is cut out, and any other is opaque.</summary>
    public const int CutOutBelow = 128;

    private readonly Rgba32[]? pixels;

    /// <summary>Null for a picture that holds its own pixels.</summary>
    private readonly Func<Picture>? load;

    // These are zero until they are asked for. A nullable number could be seen half written by another thread.
    private ulong hash;
    private ulong cutOutHash;

    public Picture(int width, int height) => (Width, Height, pixels) = (width, height, new Rgba32[width * height]);

    private Picture(Picture whole, Func<Picture> load) =>
        (Width, Height, hash, this.load) = (whole.Width, whole.Height, whole.Hash, load);

    public int Width { get; }

    public int Height { get; }

    public Rgba32[] Pixels => pixels ?? Loaded.Pixels;

    /// <summary>The bytes that its pixels take.</summary>
    public int Weight => Width * Height * 4;

    /// <summary>Of its size and pixels, which must not change afterwards.</summary>
    public ulong Hash => hash != 0 ? hash : hash = XxHash64.HashToUInt64(MemoryMarshal.AsBytes(Pixels.AsSpan()), Width);

    /// <summary>Of its size and of which pixels are cut out, so it is the same for every tint of one mask.</summary>
    public ulong CutOutHash => cutOutHash != 0 ? cutOutHash : cutOutHash = HashCutOuts();

    /// <summary>The picture with its pixels in memory, to be held while they are read.</summary>
    public Picture Loaded => load?.Invoke() ?? this;

    public ref Rgba32 this[int x, int y] => ref Pixels[y * Width + x];

    /// <summary>The same picture without its pixels, which are made again once the collector has taken them.</summary>
    public Picture Unloaded(Func<Picture> makeAgain)
    {
        var recent = new WeakReference<Picture>(this);
        return new Picture(this, () =>
        {
            if (!recent.TryGetTarget(out var whole))
            {
                recent.SetTarget(whole = makeAgain());
            }

            return whole;
        });
    }

    private ulong HashCutOuts()
    {
        var all = Pixels;
        var bits = new byte[(all.Length + 7) / 8];
        for (var i = 0; i < all.Length; i++)
        {
            bits[i >> 3] |= (byte)((all[i].A < CutOutBelow ? 1 : 0) << (i & 7));
        }

        return XxHash64.HashToUInt64(bits, (long)Width << 32 | (uint)Height);
    }
}
