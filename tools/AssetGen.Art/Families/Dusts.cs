using static AssetGen.Art.Modelling.Shapes;

namespace AssetGen.Art.Families;

/// <summary>A heap of powder: a peak on a wide skirt, with a few grains spilt around it.</summary>
internal static class Dusts
{
    private static readonly Frustum Skirt = new(8, Bottom: 12, Top: 7.5, Height: 4);
    private static readonly Frustum Peak = new(8, Bottom: 7.8, Top: 1, Height: 10);
    private static readonly Patch[] SkirtPatches = [new(0, 0, 14, 8), new(14, 0, 14, 8)];
    private static readonly Patch[] PeakPatches = [new(0, 8, 9, 16), new(9, 8, 9, 16)];
    private static readonly Patch Floor = new(18, 8, 14, 14);
    private static readonly Skin Grain = Skin.Column(0, 24, 2, 2);
    private static readonly int[] SpillDirections = [15, 70, 85, 160, 230, 300, 325];

    public static void Draw(ArtFolder art)
    {
        var mask = new Canvas(32, 32)
            .Paint(Floor, texel => Frustum.OctagonMargin(texel) > 0 ? Powder(texel) - 30 : null)
            .Paint(Grain, texel => 14 + 10 * texel.Grain);
        foreach (var (skirt, peak) in SkirtPatches.Zip(PeakPatches))
        {
            mask.Paint(skirt, Skirt.Cut(texel => IsFrayed(texel) ? null : Powder(texel) + 2 - 20 * texel.V));
            mask.Paint(peak, Peak.Cut(texel => Powder(texel) + 42 - 46 * texel.V));
        }

        art.Save("dust/dust-mask-base", mask);
        art.SaveProp(
            "dust/Dust",
            [
                Quad("Floor", Floor).Sized(22, 22).Turned(pitch: 90).At(0, 0.1, 0),
                .. Skirt.Facets("Skirt", 0, SkirtPatches),
                .. Peak.Facets("Peak", 3.7, PeakPatches),
                Box("Summit", Grain).Sized(2.2, 1.2, 2.2).At(0, 13.3, 0),
                .. SpillDirections.Select(Spilt),
            ]
        );
    }

    private static double Powder(Texel texel) =>
        8 * texel.Grain
        + 8 * texel.Mottle(3)
        + texel.Grain switch
        {
            > 0.86 => 34,
            < -0.86 => -14,
            _ => 0,
        };

    private static bool IsFrayed(Texel texel) => texel.Y == texel.Patch.Height - 1 && texel.Grain > 0.1;

    private static ModelNode Spilt(int yaw, int index)
    {
        var size = 1.2 + index % 3 * 0.4;
        return Box("Grain", Grain).Sized(size, size, size).Shifted(0, size / 2, 13.2 + index % 2).Turned(yaw);
    }
}
