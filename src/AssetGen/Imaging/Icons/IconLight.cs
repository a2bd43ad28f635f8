namespace AssetGen.Imaging.Icons;

/// <summary>The light on a lit face. It comes from the viewer's upper left, however the model is turned.</summary>
internal static class IconLight
{
    /// <summary>The brightness that leaves a texel as it is.</summary>
    public const int Full = 128;

    private const double Ambient = 0.72;

    private static Vec3 Key => new(-0.13, 0.17, 0.3);

    /// <summary>The brightness of a face whose unit <paramref name="normal"/> is on the viewer's side.</summary>
    public static byte On(Vec3 normal) => (byte)(Full * (Ambient + normal.Dot(Key)) + 0.5);
}
