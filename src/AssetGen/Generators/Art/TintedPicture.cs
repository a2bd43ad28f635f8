using AssetGen.Imaging;
using AssetGen.Storage;

namespace AssetGen.Generators.Art;

/// <summary>A texture still to be drawn.</summary>
/// <param name="Mask">The greys that take the colour.</param>
/// <param name="Tint">The colour.</param>
/// <param name="Details">What keeps its own colours, such as a wooden handle; transparent elsewhere.</param>
internal sealed record TintedPicture(Picture Mask, Tint Tint, Picture? Details)
{
    // An ore's texture and seven icons ask within moments of one another; after that it need not be kept.
    private WeakReference<Picture>? recent;

    /// <summary>The parts in a second colour, which lie over the details.</summary>
    public TintedPicture? Trim { get; init; }

    /// <summary>Of all that decides its pixels.</summary>
    public ulong Hash =>
        new Fingerprint()
            .Add((long)Mask.Hash)
            .Add((long)(Details?.Hash ?? 0))
            .Add(Tint.Color.R << 16 | Tint.Color.G << 8 | Tint.Color.B)
            .Add((long)Tint.Mode)
            .Add(Tint.IsDeep ? 1 : 0)
            .Add((long)(Trim?.Hash ?? 0))
            .Value;

    public Picture Draw()
    {
        if (recent is not null && recent.TryGetTarget(out var drawn))
        {
            return drawn;
        }

        var picture = Tint.Apply(Mask);
        LayOver(picture, Details);
        LayOver(picture, Trim?.Draw());
        recent = new(picture);
        return picture;
    }

    /// <summary>A layer of another size was drawn for a mask that the author has replaced, and is left out.</summary>
    private static void LayOver(Picture picture, Picture? layer)
    {
        if (layer is null || (layer.Width, layer.Height) != (picture.Width, picture.Height))
        {
            return;
        }

        var pixels = layer.Pixels;
        for (var i = 0; i < pixels.Length; i++)
        {
            if (pixels[i].A > 0)
            {
                picture.Pixels[i] = pixels[i];
            }
        }
    }
}
