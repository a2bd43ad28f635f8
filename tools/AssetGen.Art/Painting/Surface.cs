namespace AssetGen.Art.Painting;

/// <summary>What an outline is filled with. It is to a cut-out what a <see cref="Finish"/> is to a box.</summary>
internal sealed record Surface(Func<Spot, double> Shade, string? Color = null, bool IsTrim = false)
{
    /// <summary>A bright, nicked edge and a ground bevel around a dark flat.</summary>
    public static Surface Blade { get; } =
        new(spot =>
            spot.Depth < 1.1 ? (spot.Texel.Grain > 0.75 ? 10 : 76 + 34 * spot.Light)
            : spot.Depth < 3.2 ? 18 + 46 * spot.Light + 10 * Sheen(spot)
            : -40 + 14 * Math.Sign(spot.Light) + (Sheen(spot) > 0.85 ? 34 : 0) + 3 * spot.Texel.Grain
        );

    /// <summary>A broad plate, which is darkest where dirt gathers at its rim.</summary>
    public static Surface Field { get; } =
        new(spot =>
            -42 + 8 * Math.Min(spot.Depth, 5) + (spot.X < 0 ? 12 : -8) + 16 * Sheen(spot) + 6 * spot.Texel.Mottle(3)
        );

    public static Surface Groove { get; } = new(spot => -52 - 10 * spot.Light);

    public static Surface Gilt { get; } =
        new(
            spot => spot.Depth < 1.2 ? 4 + 56 * spot.Light + 8 * spot.Texel.Grain : -4 + 24 * Sheen(spot),
            IsTrim: true
        );

    public static Surface Jewel { get; } = new(spot => spot.Depth > 2 ? 88 : 22 + 56 * spot.Light);

    public Layer In(string path) => new(Outline.Through(path), this);

    public Layer Mirrored(string path) => new(Outline.Mirrored(path), this);

    public Layer Disc(float x, float y, float radius) => new(Outline.Disc(x, y, radius), this);

    /// <summary>Soft slanting bands of reflected light, from -1 to 1.</summary>
    private static double Sheen(Spot spot) => Math.Round(Math.Sin((spot.Y - 0.8 * spot.X) / 3.4), 3);
}

/// <summary>One of the shapes that are laid over one another to make a cut-out.</summary>
internal sealed record Layer(Outline Outline, Surface Surface)
{
    public Layer Turned(float degrees) => this with { Outline = Outline.Turned(degrees) };
}
