namespace AssetGen.Imaging.Icons;

/// <summary>
/// The light on a lit face, from the viewer's upper right however the model is turned. In the default view it gives
/// a cube what the game's editor does: 1 on top, 0.8 on the right and 0.6 on the left.
/// </summary>
internal static class IconLight
{
    /// <summary>The brightness that leaves a texel as it is.</summary>
    public const int Full = 128;

    private const double Ambient = 0.6;

    private static Vec3 Key => new(0.122, 0.265, 0.339);

    /// <summary>The brightness of a face whose unit <paramref name="normal"/> is on the viewer's side.</summary>
    public static byte On(Vec3 normal) => (byte)(Full * Math.Clamp(Ambient + normal.Dot(Key), Ambient, 1) + 0.5);
}
