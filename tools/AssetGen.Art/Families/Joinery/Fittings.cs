namespace AssetGen.Art.Families.Joinery;

/// <summary>The parts of doors and furniture that keep their own colours, whatever the piece is made of.</summary>
internal static class Fittings
{
    public static Finish Iron { get; } = new(texel => Forged(texel) + Rivet(texel), "#3F434D");

    public static Finish Brass { get; } = new(texel => Forged(texel), "#C38F35");

    public static Finish Rope { get; } = new(texel => 18 - 22 * ((texel.X + texel.Y) % 3), "#B99A62");

    public static Finish Linen { get; } = new(texel => Padded(texel) * 0.7 - 4, "#E9E1CF");

    /// <summary>Cloth that is stitched in diamonds.</summary>
    public static Finish Quilt { get; } = new(texel => Padded(texel) + Stitching(texel), "#962F33");

    /// <summary>The dark of a keyhole, or of the inside of a chest.</summary>
    public static Finish Shadow { get; } = new(texel => 4 * texel.Mottle(3), "#221C1E");

    /// <summary>A texel is either solid or clear, so a pane shows only its glints.</summary>
    public static Finish Pane { get; } = new(texel => IsGlint(texel) ? 30 - 50 * texel.V : null, "#C4E4F2");

    private static double Forged(Texel texel) =>
        8 - 16 * texel.V + 8 * texel.Mottle(2) + (texel.Bevel() > 0 ? 22 : 8 * texel.Bevel());

    private static double Rivet(Texel texel)
    {
        var (width, height) = (texel.Patch.Width, texel.Patch.Height);
        var (along, across, thickness) = width >= height ? (texel.X, texel.Y, height) : (texel.Y, texel.X, width);
        return thickness >= 3 && across == thickness / 2 && along % 5 == 2 ? 66 : 0;
    }

    /// <summary>Light in the middle and dark at the seams, as stuffed cloth is.</summary>
    private static double Padded(Texel texel) =>
        7 * Math.Min(texel.Inset, 3) - 14 + 7 * texel.Streaks(5, 2) + 2 * texel.Grain;

    private static double Stitching(Texel texel)
    {
        var (rising, falling) = ((texel.X + texel.Y) % 10, (texel.X - texel.Y + 100) % 10);
        if (rising == 0 || falling == 0)
        {
            return -20;
        }

        return rising == 1 || falling == 9 ? 12 : 0;
    }

    private static bool IsGlint(Texel texel) => (texel.X % 13 + texel.Y % 13) is 4 or 5 or 8 or 20;
}
