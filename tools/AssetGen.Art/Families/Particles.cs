namespace AssetGen.Art.Families;

/// <summary>White sprites, which a particle's own colour multiplies.</summary>
internal static class Particles
{
    private static readonly (int X, int Y, int Radius)[] Puffs = [(-2, -6, 9), (6, -2, 9), (-7, 3, 8), (2, 6, 9)];

    public static void Draw(ArtFolder art)
    {
        art.Save("particle/glow", new Canvas(32, 32).PaintLight(texel => Falloff(texel.Radius / 15.5)));
        art.Save("particle/spark", new Canvas(32, 32).PaintLight(Spark));
        art.Save("particle/smoke", new Canvas(32, 32).PaintLight(Smoke));
    }

    private static double Spark(Texel texel)
    {
        var star = Math.Sqrt(Math.Abs(texel.Right)) + Math.Sqrt(Math.Abs(texel.Below));
        return 2 * Falloff(star / 4.7) + 0.4 * Falloff(texel.Radius / 11);
    }

    private static double Smoke(Texel texel)
    {
        var density = Puffs.Sum(puff =>
            Falloff(double.Hypot(texel.Right - puff.X, texel.Below - puff.Y) / puff.Radius)
        );
        return Math.Min(1, 1.6 * density) * (0.76 + 0.12 * texel.Mottle(4));
    }

    /// <summary>From 1 at the centre smoothly to 0 at a <paramref name="distance"/> of 1.</summary>
    private static double Falloff(double distance) =>
        distance < 1 ? (1 - distance * distance) * (1 - distance * distance) : 0;
}
