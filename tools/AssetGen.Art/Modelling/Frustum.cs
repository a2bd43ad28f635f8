namespace AssetGen.Art.Modelling;

/// <summary>
/// A ring of sloping facets. The format has only rectangles, so each facet is a quad whose patch is cut to shape.
/// </summary>
/// <param name="Sides">The number of facets.</param>
/// <param name="Bottom">From the axis to the middle of a facet's lower edge.</param>
/// <param name="Top">The same for its upper edge; 0 for a point.</param>
/// <param name="Height">Along the axis.</param>
internal sealed record Frustum(int Sides, double Bottom, double Top, double Height)
{
    private double Widest => Math.Max(Bottom, Top);

    /// <summary>Texels from this one to the nearer slanted edge of its facet; negative outside it.</summary>
    public double Margin(Texel texel) =>
        (Top + (Bottom - Top) * texel.V) / Widest * texel.Patch.Width / 2 - Math.Abs(texel.Right);

    /// <summary>Cuts a little wide, since facets that overlap look better than facets that gape.</summary>
    public Brush Cut(Brush brush) => texel => Margin(texel) > -0.25 ? brush(texel) : null;

    /// <summary>Stands the ring at height <paramref name="y"/>. The facets take the patches in turn.</summary>
    public IEnumerable<ModelNode> Facets(string name, double y, params Patch[] patches) =>
        from side in Enumerable.Range(0, Sides)
        let turn = 2.0 * side / Sides
        let middle = (Bottom + Top) / 2
        select Shapes
            .Quad(name, patches[side % patches.Length])
            .Sized(2 * Widest * double.TanPi(1.0 / Sides), double.Hypot(Height, Bottom - Top))
            .Turned(yaw: turn * 180, pitch: double.Atan2Pi(Top - Bottom, Height) * 180)
            .At(middle * double.SinPi(turn), y + Height / 2, middle * double.CosPi(turn));

    /// <summary>Texels from this one to the edge of the octagon that fills its patch; negative outside it.</summary>
    public static double OctagonMargin(Texel texel)
    {
        var (x, y) = (Math.Abs(texel.Right), Math.Abs(texel.Below));
        return texel.Patch.Width / 2.0 - Math.Max(Math.Max(x, y), (x + y) / Math.Sqrt(2));
    }
}
