using AssetGen.Formats.Models;
using AssetGen.Generators.Icons;
using AssetGen.Imaging.Icons;

namespace AssetGen.Generators.Furnishing;

/// <summary>A model as it stands in its block, and what follows from its shape.</summary>
internal sealed class PlacedModel
{
    private const double Units = 32;
    private const int MostBoxes = 6;

    /// <summary>In cubic blocks: the room under a chair is not worth a box, and that under a table is.</summary>
    private const double IdleGap = 0.15;

    /// <summary>A box that reaches into the next block takes all of it, so a part may stick out this far unboxed.</summary>
    private const double Overhang = 3 / Units;

    private const double Thinnest = 2 / Units;

    private readonly List<Box> parts = [];
    private readonly double scale;

    public PlacedModel(BlockyModel model, double scale)
    {
        this.scale = scale;

        // The faces come shape by shape, in the order of the nodes.
        var faces = ModelMesh.Faces(model, scale: scale / Units);
        var first = 0;
        foreach (var node in model.AllNodes)
        {
            if (node.Shape is { IsVisible: true, Faces.Length: > 0 and var count })
            {
                var corners = faces.GetRange(first, count).SelectMany(face => face.Corners);
                parts.Add(Box.Around(corners.Select(corner => corner + new Vec3(0.5, 0, 0.5))));
                first += count;
            }
        }
    }

    /// <summary>Null for a model that shows nothing.</summary>
    public Box? Bounds => parts.Count == 0 ? null : parts.Aggregate((all, part) => all.Union(part));

    /// <summary>A few boxes that hold the model.</summary>
    public List<Box> FitBoxes() => Join(parts);

    /// <summary>Boxes of a block's full height, which follow the model as it is seen from above.</summary>
    public List<Box> FitUprights() =>
        Join(parts.Select(part => new Box(part.Least with { Y = 0 }, part.Most with { Y = 1 })));

    /// <summary>The two with the least room between them are joined, again and again.</summary>
    private static List<Box> Join(IEnumerable<Box> parts)
    {
        Box[] boxes = [.. parts.Select(part => part.With(Snap)).Distinct()];
        var gaps = Array.ConvertAll(boxes, box => Array.ConvertAll(boxes, box.GapTo));
        List<int> left = [.. Enumerable.Range(0, boxes.Length)];
        while (left.Count > 1)
        {
            var (kept, joined) = Nearest(left, gaps);
            if (gaps[kept][joined] > IdleGap && left.Count <= MostBoxes)
            {
                break;
            }

            boxes[kept] = boxes[kept].Union(boxes[joined]);
            left.Remove(joined);
            left.ForEach(other => gaps[kept][other] = gaps[other][kept] = boxes[kept].GapTo(boxes[other]));
        }

        return left.ConvertAll(index => boxes[index]);
    }

    private static (int First, int Second) Nearest(List<int> left, double[][] gaps)
    {
        var (least, pair) = (double.PositiveInfinity, (left[0], left[1]));
        for (var i = 0; i < left.Count && least > 0; i++)
        {
            var row = gaps[left[i]];
            for (var j = i + 1; j < left.Count; j++)
            {
                if (row[left[j]] < least)
                {
                    (least, pair) = (row[left[j]], (left[i], left[j]));
                }
            }
        }

        return pair;
    }

    /// <summary>The top of what is sat or lain on; see <see cref="SeatSurface"/>.</summary>
    public Box? FindSeat(double leastLength) => new SeatSurface(parts, scale, leastLength).Find();

    /// <summary>Outwards to whole units of the model, but for a small overhang.</summary>
    private static (double Least, double Most) Snap(double least, double most)
    {
        // The rounding first drops what a turn by a right angle leaves behind.
        (least, most) = (
            Math.Floor(Math.Round(least * Units, 2)) / Units,
            Math.Ceiling(Math.Round(most * Units, 2)) / Units
        );
        least = least < 0 && Math.Ceiling(least) - least <= Overhang ? Math.Ceiling(least) + 0.0 : least;
        most = most > 1 && most - Math.Floor(most) <= Overhang ? Math.Floor(most) : most;
        return most - least >= Thinnest ? (least, most)
            : least > 0.5 ? (most - Thinnest, most)
            : (least, least + Thinnest);
    }
}
