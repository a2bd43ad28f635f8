using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>
/// A field of points for the newer world generator, exported under its id. It starts from <c>grid</c>, <c>points</c>
/// and <c>from</c>; the other keys then apply in the order in which they are listed here.
/// </summary>
public sealed record PositionProvider : Definition
{
    /// <summary>A field whose grid, points or sources are still to be given.</summary>
    public PositionProvider(string id) => Id = id;

    /// <summary>An endless grid, with one block between its points.</summary>
    public PositionGrid? Grid
    {
        get => Get<PositionGrid?>(null);
        init => Put(value);
    }

    /// <summary>Fixed points, each as <c>[x, y, z]</c>.</summary>
    [Figures(FigureList.Points)]
    public IReadOnlyList<IReadOnlyList<int>> Points
    {
        get => GetList<IReadOnlyList<int>>();
        init => Put(value);
    }

    /// <summary>The names of other exported positions, whose points are joined.</summary>
    [Names(NameSort.Positions)]
    public IReadOnlyList<string> From
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>
    /// Multiplies the points, by one number or by <c>[x, y, z]</c>; for a grid, its spacing in blocks.
    /// </summary>
    [Key(Alias = "spacing", Min = 0.001)]
    [Figures(FigureList.Size)]
    public IReadOnlyList<double> Scale
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>Moves each point sideways by up to this many blocks.</summary>
    [Key(Min = 0)]
    public double? Jitter
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Moves each point in any direction by up to this many blocks.</summary>
    [Key(Min = 0)]
    public double? Jitter3d
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The name of exported positions; those of them within reach of a point take its place.</summary>
    [Names(NameSort.Positions)]
    public string? Cluster
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>How far a cluster reaches from its point, as one number or <c>[x, y, z]</c>.</summary>
    [Key(Min = 0.001)]
    [Figures(FigureList.Size)]
    public IReadOnlyList<double> ClusterReach
    {
        get => Get<IReadOnlyList<double>>([8]);
        init => Put(value);
    }

    /// <summary>Moves all points by <c>[x, y, z]</c>.</summary>
    [Figures(FigureList.Point)]
    public IReadOnlyList<double> Offset
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>Lifts all points by the world's constant of this name, such as <c>Base</c> or <c>Water</c>.</summary>
    public string? BaseHeight
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Keeps the points where this density is within <c>maskRange</c>.</summary>
    public DensityField? Mask
    {
        get => Get<DensityField?>(null);
        init => Put(value);
    }

    /// <summary>The least and most density that <c>mask</c> keeps.</summary>
    [Figures(FigureList.Range)]
    public IReadOnlyList<double> MaskRange
    {
        get => Get<IReadOnlyList<double>>([0, 1]);
        init => Put(value);
    }

    /// <summary>Keeps each point with this density as its chance, from 0 to 1.</summary>
    public DensityField? Occurrence
    {
        get => Get<DensityField?>(null);
        init => Put(value);
    }

    /// <summary>Keeps this percentage of the points.</summary>
    [Key(Min = 0, Max = 100)]
    public double? Chance
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Keeps the points from the first height up to, but not including, the second.</summary>
    [Figures(FigureList.Range)]
    public IReadOnlyList<double> Height
    {
        get => GetList<double>();
        init => Put(value);
    }

    /// <summary>Keeps the points in the box between two corners, each as <c>[x, y, z]</c>.</summary>
    [Figures(FigureList.Corners)]
    public IReadOnlyList<IReadOnlyList<double>> Bounds
    {
        get => GetList<IReadOnlyList<double>>();
        init => Put(value);
    }

    /// <summary>Moves the origin to the anchor of whatever uses the points, or back from it.</summary>
    public PositionAnchor? Anchor
    {
        get => Get<PositionAnchor?>(null);
        init => Put(value);
    }

    /// <summary>How many sections of 32 blocks a side the generator keeps in memory.</summary>
    [Key(Min = 0)]
    public int? Cache
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The seed of all that is random here; by default the id.</summary>
    public string? Seed
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}

/// <summary>A density of the newer world generator: an exported one, or noise.</summary>
public sealed record DensityField : Options
{
    /// <summary>The name of an exported density.</summary>
    [Key(Shorthand = true)]
    public string? From
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Simplex noise from -1 to 1, whose features are this many blocks wide.</summary>
    [Key(Min = 0.001)]
    public double? Noise
    {
        get => Get<double?>(null);
        init => Put(value);
    }
}

/// <summary>The pattern of a grid.</summary>
public enum PositionGrid
{
    /// <summary>Triangles, at height 0.</summary>
    Triangular,

    /// <summary>Squares, at height 0.</summary>
    Square,

    /// <summary>Cubes, at every height.</summary>
    Cubic,
}

/// <summary>Which way an origin moves.</summary>
public enum PositionAnchor
{
    /// <summary>To the anchor.</summary>
    Apply,

    /// <summary>Back to where it was before the anchor.</summary>
    Reverse,
}
