using System.Globalization;

namespace AssetGen.Art.Painting;

/// <summary>A closed shape in a model's units, with Y up.</summary>
internal sealed class Outline
{
    private const int StepsInCurve = 8;

    private static readonly Vector2 Sun = new(-0.6f, 0.8f);

    private readonly Vector2[] corners;

    private readonly Matrix3x2 turnBack;

    private Outline(IEnumerable<Vector2> corners, float degrees = 0)
    {
        var turn = Matrix3x2.CreateRotation(float.DegreesToRadians(degrees));
        this.corners = [.. corners.Select(point => Vector2.Transform(point, turn))];
        turnBack = Matrix3x2.CreateRotation(float.DegreesToRadians(-degrees));
    }

    public Vector2 Min => corners.Aggregate(Vector2.Min);

    public Vector2 Max => corners.Aggregate(Vector2.Max);

    /// <summary>Reads points such as <c>0,0 ~4,6 8,0</c>. The line bends towards a point with a tilde.</summary>
    public static Outline Through(string path) => new(Trace(path));

    /// <summary>Takes the right half, and completes it with its mirror image.</summary>
    public static Outline Mirrored(string path)
    {
        var half = Trace(path);
        return new([.. half, .. half.Select(point => point with { X = -point.X }).Reverse()]);
    }

    public static Outline Disc(float x, float y, float radius) =>
        new(
            Enumerable
                .Range(0, 24)
                .Select(step =>
                    new Vector2(x, y) + radius * new Vector2(float.CosPi(step / 12f), float.SinPi(step / 12f))
                )
        );

    /// <summary>Turns it anticlockwise about the origin.</summary>
    public Outline Turned(float degrees) => new(corners, degrees);

    /// <summary>Where a point lies in relation to the nearest edge.</summary>
    public Spot Locate(Vector2 point, Texel texel)
    {
        var (toEdge, isInside) = (new Vector2(1000), false);
        foreach (var (index, from) in corners.Index())
        {
            var to = corners[(index + 1) % corners.Length];
            var edge = to - from;
            var along = Math.Clamp(Vector2.Dot(point - from, edge) / Math.Max(edge.LengthSquared(), 1e-6f), 0, 1);
            var step = from + along * edge - point;
            if (step.LengthSquared() < toEdge.LengthSquared())
            {
                toEdge = step;
            }

            if (from.Y > point.Y != to.Y > point.Y && point.X < from.X + (point.Y - from.Y) / edge.Y * edge.X)
            {
                isInside = !isInside;
            }
        }

        // Rounding hides the last digits, which differ between systems.
        var distance = Math.Round(toEdge.Length(), 3);
        var light = Math.Round(Vector2.Dot(toEdge, Sun) / Math.Max(distance, 0.001), 3);
        var own = Vector2.Transform(point, turnBack);
        return new(Math.Round(own.X, 3), Math.Round(own.Y, 3), isInside ? distance : -distance, light, texel);
    }

    private static List<Vector2> Trace(string path)
    {
        var words = path.Split(' ');
        List<Vector2> points = [];
        foreach (var (index, word) in words.Index())
        {
            if (!word.StartsWith('~'))
            {
                points.Add(Point(word));
                continue;
            }

            var (from, control, to) = (points[^1], Point(word), Point(words[(index + 1) % words.Length]));
            for (var step = 1f; step < StepsInCurve; step++)
            {
                var share = step / StepsInCurve;
                points.Add(Vector2.Lerp(Vector2.Lerp(from, control, share), Vector2.Lerp(control, to, share), share));
            }
        }

        return points;
    }

    private static Vector2 Point(string word) =>
        new(Array.ConvertAll(word.TrimStart('~').Split(','), part => float.Parse(part, CultureInfo.InvariantCulture)));
}

/// <summary>A texel's place in an outline.</summary>
/// <param name="X">To the right, as the outline was drawn before any turn.</param>
/// <param name="Y">Upwards, likewise.</param>
/// <param name="Depth">The distance to the nearest edge; negative outside.</param>
/// <param name="Light">From 1 where that edge faces the light at the top left, to -1 where it faces away.</param>
/// <param name="Texel">The texel, for its noise.</param>
internal readonly record struct Spot(double X, double Y, double Depth, double Light, Texel Texel);
