namespace AssetGen.Generators.Furnishing;

/// <summary>Finds the surface of a model on which a player sits or lies.</summary>
/// <param name="parts">The model's parts as it stands, in blocks.</param>
/// <param name="scale">What the model was scaled by.</param>
/// <param name="leastLength">How long a surface must be for its use, in blocks.</param>
internal sealed class SeatSurface(List<Box> parts, double scale, double leastLength)
{
    private const double Lowest = 0.2;
    private const double Highest = 1.01;

    /// <summary>Tops that differ by no more than this are one surface.</summary>
    private const double Level = 2 / 32.0;

    /// <summary>A part that is narrower than this before scaling is a rung, a rail or a backrest.</summary>
    private const double Narrowest = 0.25;

    /// <summary>A part that has this share of its top under another cannot be reached.</summary>
    private const double CoveredShare = 0.75;

    /// <summary>
    /// The widest part at a sitter's height, with all that is level with it. A part at another height wins only where
    /// that one is of no use, so a bar stool's seat beats its rungs, and a canopy does not beat its bed.
    /// </summary>
    public Box? Find()
    {
        var usual = parts.FindAll(part => part.Most.Y > Lowest && part.Most.Y <= Highest * Math.Max(1, scale));
        var others = parts.Except(usual).Where(part => part.Most.Y > Lowest * Math.Min(1, scale)).ToList();
        var seat = usual.MaxBy(Area);
        if (seat is not null && others.Where(other => Covers(other, seat)).MaxBy(Area) is { } cover)
        {
            return LevelWith(cover, others);
        }

        if (others.Where(IsRoomy).MaxBy(Area) is { } other && (seat is null || Beats(other, seat, usual)))
        {
            return LevelWith(other, others);
        }

        return seat is null ? null : LevelWith(seat, usual);
    }

    private static double Width(Box part) => part.Most.X - part.Least.X;

    private static double Depth(Box part) => part.Most.Z - part.Least.Z;

    private static double Area(Box part) => Width(part) * Depth(part);

    /// <summary>A cushion grows thicker with its model, and still belongs to the seat under it.</summary>
    private bool IsLevel(Box part, Box top) =>
        part.Most.Y >= top.Most.Y - Level && part.Most.Y <= top.Most.Y + Level * Math.Max(1, scale);

    private Box LevelWith(Box top, List<Box> among) =>
        among.Where(part => IsLevel(part, top)).Aggregate((all, part) => all.Union(part));

    private static bool Covers(Box upper, Box lower)
    {
        var width = Math.Min(upper.Most.X, lower.Most.X) - Math.Max(upper.Least.X, lower.Least.X);
        var depth = Math.Min(upper.Most.Z, lower.Most.Z) - Math.Max(upper.Least.Z, lower.Least.Z);
        return upper.Most.Y > lower.Most.Y + Level
            && upper.Least.Y <= lower.Most.Y + Level
            && Math.Max(0, width) * Math.Max(0, depth) > CoveredShare * Area(lower);
    }

    private bool IsRoomy(Box part) =>
        Math.Min(Width(part), Depth(part)) >= Narrowest * scale && Math.Max(Width(part), Depth(part)) >= leastLength;

    /// <summary>A seat of slats has no roomy part, but its slats together are larger than any rung.</summary>
    private bool Beats(Box other, Box seat, List<Box> usual) =>
        !IsRoomy(seat) && Area(other) > usual.Where(part => IsLevel(part, seat)).Sum(Area);
}
