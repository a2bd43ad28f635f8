namespace AssetGen.Imaging.Icons;

/// <summary>A textured parallelogram. From its front, <c>Across</c> points right and <c>Down</c> points down.</summary>
/// <param name="Corner">Its top left corner.</param>
/// <param name="Across">Its whole top edge.</param>
/// <param name="Down">Its whole left edge.</param>
/// <param name="Texels">The same three, in its texture.</param>
internal sealed record Face(Vec3 Corner, Vec3 Across, Vec3 Down, TexelMap Texels)
{
    /// <summary>Which of the textures given to <see cref="IconStencil.Paint"/> it shows.</summary>
    public byte Texture { get; init; }

    public bool IsDoubleSided { get; init; }

    public bool IsUnlit { get; init; }

    /// <summary>Out of its front; as long as the face is large.</summary>
    public Vec3 Normal => Down.Cross(Across);

    public Vec3[] Corners => [Corner, Corner + Across, Corner + Down, Corner + Across + Down];

    /// <summary>Moves the face. Where the frame mirrors it, its front stays on the outside.</summary>
    public Face In(Frame frame)
    {
        var (corner, across, down) = (frame.Point(Corner), frame.Direction(Across), frame.Direction(Down));
        return frame.IsMirrored
            ? this with
            {
                Corner = corner,
                Across = down,
                Down = across,
                Texels = Texels with { Across = Texels.Down, Down = Texels.Across },
            }
            : this with
            {
                Corner = corner,
                Across = across,
                Down = down,
            };
    }
}

/// <summary>A face's corner and two edges, in texels from the texture's top left.</summary>
internal readonly record struct TexelMap(
    (double X, double Y) Corner,
    (double X, double Y) Across,
    (double X, double Y) Down
);
