namespace AssetGen.Art.Painting;

/// <summary>One texel of a patch, counted from the patch's top left.</summary>
internal readonly record struct Texel(int X, int Y, Patch Patch)
{
    /// <summary>From 0 at the left to 1 at the right.</summary>
    public double U => (X + 0.5) / Patch.Width;

    /// <summary>From 0 at the top to 1 at the bottom.</summary>
    public double V => (Y + 0.5) / Patch.Height;

    /// <summary>Texels right of the centre.</summary>
    public double Right => X + 0.5 - Patch.Width / 2.0;

    /// <summary>Texels below the centre.</summary>
    public double Below => Y + 0.5 - Patch.Height / 2.0;

    public double Radius => Math.Sqrt(Right * Right + Below * Below);

    /// <summary>Texels between this one and the nearest edge.</summary>
    public int Inset => Math.Min(Math.Min(X, Patch.Width - 1 - X), Math.Min(Y, Patch.Height - 1 - Y));

    /// <summary>Differs from patch to patch, so that no two show the same noise.</summary>
    public int Seed => Patch.X * 64 + Patch.Y;

    /// <summary>White noise from -1 to 1.</summary>
    public double Grain => Noise.White(X, Y, Seed);

    /// <summary>On the frame at <paramref name="inset"/>: 1 at its top and left, -1 at its bottom and right.</summary>
    public int Bevel(int inset = 0) =>
        Inset != inset ? 0
        : X == inset || Y == inset ? 1
        : -1;

    /// <summary>Soft blotches from -1 to 1, about <paramref name="size"/> texels across.</summary>
    public double Mottle(int size) => Streaks(size, size);

    /// <summary>Blotches drawn out along one axis. They tile where the sizes divide the patch's.</summary>
    public double Streaks(int width, int height) => Noise.Smooth(this, width, height);

    /// <summary>1 within a band that rises to the right, as a reflection does on polished metal.</summary>
    public int Gleam(double right, double width) => Math.Abs(Right + Below * 0.7 - right) < width / 2 ? 1 : 0;
}
