using System.Text.Json;
using AssetGen.Formats;

namespace AssetGen.Preview.Odds;

/// <summary>The figures of an <c>OreCluster</c> that decide how much ore it gives, with the server's defaults.</summary>
internal sealed record VeinFigures(
    double Spacing,
    double Jitter,
    double Share,
    Interval Height,
    Interval Radius,
    Interval Length,
    Interval Clusters
)
{
    public static VeinFigures Read(JsonElement content)
    {
        var (grid, shape) = (content.Get("PointGrid"), content.Get("Generator"));
        var density = grid.Get("Density");
        var repetitions = Interval.Read(shape.Get("Repetitions"), new(1, 3));
        return new(
            grid.Get("Scale").Number ?? 16,
            grid.Get("Jitter").Number ?? 0.75,
            Math.Abs((density.Get("Max").Number ?? 1) - (density.Get("Min").Number ?? 0)),
            Interval.Read(content.Get("HeightRange"), new(0, VeinEstimate.WorldHeight - 1)),
            Interval.Read(shape.Get("Radius"), new(0, 0)),
            Interval.Read(shape.Get("Length"), new(0, 0)),
            // The server rounds down, and so never reaches the end of this range.
            repetitions with
            {
                Most = Math.Max(repetitions.Least, repetitions.Most - 1),
            }
        );
    }
}

internal sealed record Interval(double Least, double Most)
{
    public double Middle => At(0.5);

    public static Interval Read(JsonElement range, Interval usual) =>
        range.Exists ? new(range.Get("Min").Number ?? 0, range.Get("Max").Number ?? 0) : usual;

    public double At(double share) => Least + (Most - Least) * share;
}

/// <summary>
/// What a vein gives in one chunk of ground that is all host rock. The server puts each cluster at the end of a line
/// from a grid point on the world's floor, in any direction. A chunk looks only at the grid's cells that come within a
/// cluster's radius of it.
/// </summary>
/// <param name="Blocks">Of ore.</param>
/// <param name="Clusters">That hold those blocks.</param>
/// <param name="Levels">A tenth of the ore lies below these levels, and a tenth above.</param>
/// <param name="Band">How many levels each of <paramref name="Bands"/> has.</param>
/// <param name="Bands">The share of the ore in each band of levels, from the floor up.</param>
internal sealed record VeinEstimate(double Blocks, double Clusters, Interval Levels, int Band, double[] Bands)
{
    public const int ChunkSide = 32;
    public const int WorldHeight = 320;

    private const int Samples = 60_000;
    private const int MostBands = 16;

    public static VeinEstimate Of(VeinFigures vein)
    {
        var levels = SampleLevels(vein);
        if (levels is [] || vein.Spacing <= 0)
        {
            return new(0, 0, new(0, 0), 1, []);
        }

        var points = Math.Pow(ChunkSide / vein.Spacing, 2) * vein.Share;
        var clusters = points * vein.Clusters.Middle * levels.Count / Samples;
        var band = ((int[])[1, 2, 5, 10]).FirstOrDefault(size => levels[^1] / size < MostBands, 20);
        var bands = new double[(int)(levels[^1] / band) + 1];
        foreach (var level in levels)
        {
            bands[(int)(level / band)] += 1.0 / levels.Count;
        }

        // Clusters that overlap share their blocks.
        var room = ChunkSide * ChunkSide * (levels[^1] + vein.Radius.Most + 1);
        var blocks = room * (1 - Math.Exp(-clusters * VolumeOf(vein) / room));
        var middle = new Interval(Math.Round(levels[levels.Count / 10]), Math.Round(levels[levels.Count * 9 / 10]));
        return new(blocks, clusters, middle, band, bands);
    }

    /// <summary>The level of each sampled block that a chunk gets, from the lowest up.</summary>
    private static List<double> SampleLevels(VeinFigures vein)
    {
        // Multiples of the roots of primes fill the unit cube more evenly than random numbers, and alike in every run.
        var strides = Array.ConvertAll<double, double>([2, 3, 5, 7, 11, 13, 17, 19], Math.Sqrt);
        List<double> levels = [];
        for (var sample = 1; sample <= Samples; sample++)
        {
            var distance = vein.Height.At(Next(2)) + Next(3) * vein.Length.Middle;
            var (aside, up) = Math.SinCos(Next(0) * Math.PI);
            var (alongZ, alongX) = Math.SinCos(Next(1) * Math.Tau);
            if (
                distance * up is >= 0 and < WorldHeight
                && IsSeen(Next(4), distance * aside * alongX, Next(6))
                && IsSeen(Next(5), distance * aside * alongZ, Next(7))
            )
            {
                levels.Add(distance * up);
            }

            double Next(int dimension) => sample * strides[dimension] % 1;
        }

        levels.Sort();
        return levels;

        // Along one axis, this says whether the chunk looks at the point that a block at this place came from.
        bool IsSeen(double place, double drift, double intoCell)
        {
            var cell = place * ChunkSide - drift - intoCell * vein.Jitter * vein.Spacing;
            return cell <= ChunkSide - 1 + vein.Radius.Most && cell + vein.Spacing > -vein.Radius.Most;
        }
    }

    /// <summary>The mean volume of a pipe with round ends, whose radius runs between three random ones.</summary>
    private static double VolumeOf(VeinFigures vein)
    {
        var (mean, variance) = (vein.Radius.Middle, Math.Pow(vein.Radius.Most - vein.Radius.Least, 2) / 12);
        var pipe = (mean * mean + 2 * variance / 3) * vein.Length.Middle;
        return Math.PI * (pipe + 4 * (Math.Pow(mean, 3) + 3 * mean * variance) / 3);
    }
}
