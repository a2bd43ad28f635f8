using AssetGen.Imaging;

namespace AssetGen.Generators.Art;

/// <summary>A texture still to be drawn.</summary>
/// <param name="Mask">The greys that take the colour.</param>
/// <param name="Tint">The colour.</param>
/// <param name="Details">What keeps its own colours, such as a wooden handle; transparent elsewhere.</param>
internal sealed record TintedPicture(Picture Mask, Tint Tint, Picture? Details)
{
    // An ore's texture and seven icons ask within moments of one another; after that it need not be kept.
    private WeakReference<Picture>? recent;

    public Picture Draw()
    {
        if (recent is not null && recent.TryGetTarget(out var drawn))
        {
            return drawn;
        }

        var picture = Tint.Apply(Mask);
        if (Details is not null && (Details.Width, Details.Height) == (Mask.Width, Mask.Height))
        {
            for (var i = 0; i < picture.Pixels.Length; i++)
            {
                if (Details.Pixels[i].A > 0)
                {
                    picture.Pixels[i] = Details.Pixels[i];
                }
            }
        }

        recent = new(picture);
        return picture;
    }
}
