using System.Collections.Immutable;
using System.Numerics;

namespace AssetGen.Formats.Models;

/// <summary>A box, or a quad, which is a box with no depth and one face.</summary>
/// <param name="Size">In texels, which are the model's units before <see cref="Stretch"/>.</param>
/// <param name="Faces">Those that are drawn.</param>
internal sealed record ModelBox(Vector3 Size, ImmutableArray<ModelFace> Faces)
{
    public bool IsQuad { get; init; }

    /// <summary>Scales the shape but not its texels or children. A negative factor mirrors it.</summary>
    public Vector3 Stretch { get; init; } = Vector3.One;

    public bool IsVisible { get; init; } = true;

    public bool IsDoubleSided { get; init; }

    public ShadingMode Shading { get; init; }
}

/// <summary>How the game lights a shape.</summary>
internal enum ShadingMode
{
    Standard,
    Flat,
    Fullbright,
    Reflective,
}
