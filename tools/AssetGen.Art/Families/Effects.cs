namespace AssetGen.Art.Families;

/// <summary>Status icons. Outline and arrows both differ, so that colour alone never has to tell them apart.</summary>
internal static class Effects
{
    public static void Draw(ArtFolder art)
    {
        art.Save("effect/effect-mask-buff", new Canvas(64, 64).Paint(texel => Badge(texel, 30 - texel.Radius, up: 1)));
        art.Save(
            "effect/effect-mask-debuff",
            new Canvas(64, 64).Paint(texel => Badge(texel, Frustum.OctagonMargin(texel) - 2, up: -1))
        );
    }

    private static double? Badge(Texel texel, double margin, int up) =>
        margin switch
        {
            < 0 => null,
            < 1.5 => -70,
            < 5.5 => 22 - 1.1 * (texel.Right + texel.Below),
            < 7 => -64,
            _ => IsChevron(texel.Right, texel.Below * up) ? 84 - texel.Below
            : IsChevron(texel.Right, (texel.Below - 2) * up) ? -66
            : -16 - 0.8 * texel.Below,
        };

    private static bool IsChevron(double right, double below) =>
        Math.Abs(right) < 13 && below - 0.8 * Math.Abs(right) is (> -17 and < -9) or (> -4 and < 4);
}
