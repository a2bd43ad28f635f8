namespace AssetGen.Imaging.Icons;

/// <summary>
/// An item's <c>IconProperties</c>: an orthographic view down -Z. A scale or translation that is left out is chosen
/// so that the model fills the icon.
/// </summary>
internal readonly record struct IconCamera
{
    /// <summary>At a scale of 1, the 32 units of a block fill the icon.</summary>
    private const double PixelsPerUnit = IconStencil.Side / 32.0;

    /// <summary>Pixels left clear on each side of a framed model.</summary>
    private const double Margin = 3;

    /// <summary>In pixels. The game's editor draws this far right of and below where a translation says.</summary>
    private static Vec3 EditorShift => new(0.5, -0.5, 0);

    public double? Scale { get; init; }

    /// <summary>Right and up, in the model's units, after it is turned.</summary>
    public (double X, double Y)? Translation { get; init; }

    /// <summary>Degrees about X, Y and Z. Left out, it is the game editor's three-quarter view.</summary>
    public Vec3? Rotation { get; init; }

    /// <summary>The faces in pixels from the icon's centre, with Y up and Z towards the viewer.</summary>
    public Face[] View(IEnumerable<Face> faces)
    {
        var (pitch, yaw, roll) = Rotation ?? new(22.5, 45, 22.5);
        var turn =
            Frame.Rotation(new(0, 1, 0), yaw)
            * Frame.Rotation(new(1, 0, 0), pitch)
            * Frame.Rotation(new(0, 0, 1), roll);
        var turned = faces
            .Select(face => face.In(turn))
            .Where(face => face.Corner.IsFinite && face.Normal.IsFinite)
            .ToArray();
        if (turned is [])
        {
            return [];
        }

        var (min, max) = Bounds(turned);
        var (x, y) = Translation ?? (-(min.X + max.X) / 2, -(min.Y + max.Y) / 2);
        var reach = Math.Max(Math.Max(max.X + x, -min.X - x), Math.Max(max.Y + y, -min.Y - y));
        var zoom = Scale * PixelsPerUnit ?? (IconStencil.Side / 2.0 - Margin) / reach;
        var lens =
            Frame.Translation(Translation is null ? default : EditorShift)
            * Frame.Scaling(new(zoom, zoom, zoom))
            * Frame.Translation(new(x, y, 0));
        return Array.ConvertAll(turned, face => face.In(lens));
    }

    private static (Vec3 Min, Vec3 Max) Bounds(Face[] faces)
    {
        var (min, max) = (faces[0].Corner, faces[0].Corner);
        foreach (var face in faces)
        {
            foreach (var (x, y, _) in face.Corners)
            {
                min = new(Math.Min(min.X, x), Math.Min(min.Y, y), 0);
                max = new(Math.Max(max.X, x), Math.Max(max.Y, y), 0);
            }
        }

        return (min, max);
    }
}
