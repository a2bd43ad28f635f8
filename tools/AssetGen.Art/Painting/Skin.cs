namespace AssetGen.Art.Painting;

/// <summary>The patches of a box. Opposite faces share one.</summary>
internal sealed record Skin(Patch Top, Patch Front, Patch Side)
{
    public Vector3 Size => new(Front.Width, Front.Height, Side.Width);

    /// <summary>The top at (x, y), the front below it, and the side to the right of that.</summary>
    public static Skin Unfolded(int x, int y, int width, int height, int depth) =>
        new(new(x, y, width, depth), new(x, y + depth, width, height), new(x + width, y + depth, depth, height));

    /// <summary>A square column: the top at (x, y), and one patch below it for all four sides.</summary>
    public static Skin Column(int x, int y, int width, int height) =>
        new(new(x, y, width, width), new(x, y + width, width, height), new(x, y + width, width, height));
}
