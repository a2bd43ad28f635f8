using System.Numerics;

namespace AssetGen.Formats.Models;

/// <summary>Where one face of a shape lies in the texture.</summary>
/// <param name="Side">The way that it faces.</param>
/// <param name="Offset">The texel at its top left corner. Mirrored or turned, it extends left of that or above.</param>
internal sealed record ModelFace(BoxSide Side, Vector2 Offset)
{
    public bool MirrorX { get; init; }

    public bool MirrorY { get; init; }

    /// <summary>0, 90, 180 or 270.</summary>
    public int Angle { get; init; }

    /// <summary>The place in the texture of a point measured from the face's top left corner.</summary>
    public Vector2 TexelAt(Vector2 point)
    {
        var (a, b) = (MirrorX ? -point.X : point.X, MirrorY ? -point.Y : point.Y);
        return Offset
            + Angle switch
            {
                90 => new Vector2(-b, a),
                180 => new Vector2(-a, -b),
                270 => new Vector2(b, -a),
                _ => new Vector2(a, b),
            };
    }
}
