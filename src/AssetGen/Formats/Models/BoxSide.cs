using System.Collections.Immutable;
using System.Numerics;

namespace AssetGen.Formats.Models;

/// <summary>One of the six sides of a box, with its axes as seen from outside.</summary>
/// <param name="Name">Its key in <c>textureLayout</c>.</param>
/// <param name="NormalName">Its spelling as a quad's <c>normal</c>.</param>
/// <param name="Across">From its left edge to its right.</param>
/// <param name="Down">From its top edge to its bottom.</param>
internal sealed record BoxSide(string Name, string NormalName, Vector3 Across, Vector3 Down)
{
    public static BoxSide Front { get; } = new("front", "+Z", Vector3.UnitX, -Vector3.UnitY);

    public static BoxSide Back { get; } = new("back", "-Z", -Vector3.UnitX, -Vector3.UnitY);

    public static BoxSide Right { get; } = new("right", "+X", -Vector3.UnitZ, -Vector3.UnitY);

    public static BoxSide Left { get; } = new("left", "-X", Vector3.UnitZ, -Vector3.UnitY);

    public static BoxSide Top { get; } = new("top", "+Y", Vector3.UnitX, Vector3.UnitZ);

    public static BoxSide Bottom { get; } = new("bottom", "-Y", Vector3.UnitX, -Vector3.UnitZ);

    public static ImmutableArray<BoxSide> All { get; } = [Front, Back, Right, Left, Top, Bottom];

    public Vector3 Normal => Vector3.Cross(Down, Across);

    /// <summary>The width and height of this side of a box.</summary>
    public Vector2 Measure(Vector3 box) =>
        new(Vector3.Dot(box, Vector3.Abs(Across)), Vector3.Dot(box, Vector3.Abs(Down)));

    /// <summary>The box of no depth that has this side.</summary>
    public Vector3 FlatBox(Vector2 size) => Vector3.Abs(Across) * size.X + Vector3.Abs(Down) * size.Y;
}
