namespace AssetGen.Art.Painting;

/// <summary>What a part is made of. With a <c>Color</c> of its own, it is not tinted.</summary>
internal sealed record Finish(Brush Brush, string? Color = null)
{
    /// <summary>Whether the part takes a gear's second colour.</summary>
    public bool IsTrim { get; init; }

    /// <summary>Paints the texels that take the second colour, on a part that otherwise takes the first.</summary>
    public Brush? Border { get; init; }

    public static Finish Metal { get; } = new(Forged);

    /// <summary>Bands, guards and other metal that should stand out from the plate around it.</summary>
    public static Finish Trim { get; } = new(texel => Forged(texel) - 18 + Rivet(texel)) { IsTrim = true };

    public static Finish Plate { get; } = new(texel => Forged(texel) + 30 * texel.Gleam(-3, 4));

    /// <summary>Overlapping strips, which bend where plate would not.</summary>
    public static Finish Scales { get; } = new(texel => 32 - 22 * (texel.Y % 4) + 5 * texel.Mottle(3));

    public static Finish Wood { get; } = new(texel => 16 * texel.Streaks(1, 7) + 8 * texel.Bevel(), "#8A5C34");

    public static Finish Leather { get; } = new(texel => 8 * texel.Mottle(3) + 12 * texel.Bevel(), "#58392A");

    public static Finish Binding { get; } = new(texel => 16 - 15 * ((texel.Y + texel.X / 2) % 3), "#58392A");

    private static double? Forged(Texel texel) =>
        16
        - 34 * texel.V
        + 5 * texel.Mottle(3)
        + texel.Bevel() switch
        {
            > 0 => 44,
            < 0 => -16,
            _ => 0,
        };

    private static double Rivet(Texel texel) =>
        texel.Inset > 0 && texel.X % 5 == 2 && texel.Y == texel.Patch.Height / 2 ? 76 : 0;
}
