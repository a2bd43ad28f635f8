namespace AssetGen.Art.Painting;

/// <summary>Finishes with deep shades and worn edges, for all gear but the first plain set.</summary>
internal static class Wrought
{
    public static Finish Steel { get; } = new(texel => Plated(texel));

    public static Finish Studded { get; } = new(texel => Stud(texel) ?? Plated(texel));

    /// <summary>The metal in shadow, under other plates.</summary>
    public static Finish Dark { get; } = new(texel => -34 - 20 * texel.V + 14 * texel.Bevel() + 5 * texel.Mottle(2));

    /// <summary>Strips that overlap downwards.</summary>
    public static Finish Lames { get; } =
        new(texel =>
            (texel.Y % 5) switch
            {
                0 => -62,
                4 => texel.Grain > 0.7 ? 0 : 44,
                var row => -50 + 15 * row + 22 * Glow(texel),
            }
        );

    public static Finish Mail { get; } =
        new(texel => ((texel.X + texel.Y / 2 * 2) % 4 < 2 ? 8 : -30) - 26 * (texel.Y % 2) - 12 * texel.V);

    public static Finish Gilt { get; } = new(texel => Polished(texel)) { IsTrim = true };

    public static Finish Riveted { get; } = new(texel => Rivet(texel) ?? Polished(texel) - 8) { IsTrim = true };

    public static Finish Jewel { get; } = new(texel => 96 - 70 * (texel.U + texel.V) + 20 * texel.Bevel());

    public static Finish Wood { get; } = new(texel => 20 * texel.Streaks(1, 8) + 14 * texel.Bevel(), "#55341F");

    public static Finish Wrap { get; } = new(texel => 22 - 24 * ((texel.Y + texel.X / 2) % 3), "#58291F");

    public static Finish Leather { get; } =
        new(texel => 8 - 22 * texel.V + 10 * texel.Mottle(2) + 16 * texel.Bevel(), "#40281E");

    /// <summary>The inside of a helm or a collar.</summary>
    public static Finish Hollow { get; } = new(texel => -30 + 8 * texel.Mottle(2), "#2C2024");

    public static Finish Cord { get; } = new(texel => texel.X % 2 * 14, "#D8C8A4");

    /// <summary>A plate of the material with a band of trim along its lower edge.</summary>
    public static Finish Hemmed { get; } =
        new(texel => Plated(texel))
        {
            Border = texel =>
                (texel.Patch.Height - texel.Y) switch
                {
                    1 => -16 + 10 * texel.Grain,
                    2 => 34 + 14 * texel.Mottle(3),
                    _ => null,
                },
        };

    private static double Plated(Texel texel)
    {
        var isChipped = texel.Grain > 0.72;
        return texel.Bevel() switch
        {
            > 0 => isChipped ? 8 : 76 - 34 * texel.V,
            < 0 => isChipped ? -40 : 34 - 24 * texel.V,
            _ => -40 - 26 * texel.V + 84 * Glow(texel) + 6 * texel.Mottle(2),
        };
    }

    private static double Polished(Texel texel) =>
        -12 - 34 * texel.V + 52 * Glow(texel) + (texel.Bevel() > 0 ? 78 : 14 * texel.Bevel()) + 6 * texel.Grain;

    /// <summary>From 1 at a highlight above and left of the centre, to 0 far from it.</summary>
    private static double Glow(Texel texel) => Math.Max(0, 1 - double.Hypot(texel.U - 0.4, texel.V - 0.35) * 1.9);

    private static double? Stud(Texel texel)
    {
        var isInColumn = texel.X == 2 || texel.X == texel.Patch.Width - 3;
        return !isInColumn || Math.Min(texel.Patch.Width, texel.Patch.Height) < 8 ? null
            : texel.Y == 2 || texel.Y == texel.Patch.Height - 4 ? 90
            : texel.Y == 3 || texel.Y == texel.Patch.Height - 3 ? -64
            : null;
    }

    private static double? Rivet(Texel texel) =>
        texel.X % 5 != 2 || texel.Inset == 0 ? null
        : texel.Y == (texel.Patch.Height - 1) / 2 ? 84
        : texel.Y == (texel.Patch.Height + 1) / 2 ? -44
        : null;
}
