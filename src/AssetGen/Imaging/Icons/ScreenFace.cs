namespace AssetGen.Imaging.Icons;

/// <summary>A face as the camera sees it, solved for the point of it that lies under a point of the icon.</summary>
internal sealed class ScreenFace
{
    /// <summary>Faces that share an edge overlap by this share of their size, so that no sample slips between.</summary>
    private const double Overlap = 1e-9;

    /// <summary>Keeps a sample on the very edge of a face off the texels beside its patch.</summary>
    private const double EdgeInset = 1e-6;

    private readonly Face face;
    private readonly Gradient across;
    private readonly Gradient down;
    private readonly double lowest;
    private readonly double highest;
    private readonly byte brightness;

    private ScreenFace(Face face)
    {
        var (corner, normal) = (face.Corner, face.Normal);
        this.face = face;
        across = new(-face.Down.Y / normal.Z, face.Down.X / normal.Z, corner);
        down = new(face.Across.Y / normal.Z, -face.Across.X / normal.Z, corner);
        lowest = corner.Y + Math.Min(face.Across.Y, 0) + Math.Min(face.Down.Y, 0);
        highest = corner.Y + Math.Max(face.Across.Y, 0) + Math.Max(face.Down.Y, 0);
        brightness = face.IsUnlit ? (byte)IconLight.Full : IconLight.On(normal * (Math.Sign(normal.Z) / normal.Length));
    }

    /// <summary>Null for a face that is turned away, seen edge-on or too large to measure.</summary>
    public static ScreenFace? From(Face face) =>
        (face.IsDoubleSided ? Math.Abs(face.Normal.Z) : face.Normal.Z) > 1e-9 && double.IsFinite(face.Normal.Length)
            ? new(face)
            : null;

    public bool CrossesRow(double y) => y + 0.5 >= lowest && y - 0.5 <= highest;

    /// <summary>False only where no part of the pixel with this centre is on the face.</summary>
    public bool MayTouchPixel(double x, double y) =>
        Math.Abs(across.At(x, y) - 0.5) <= 0.5 + across.HalfPixel
        && Math.Abs(down.At(x, y) - 0.5) <= 0.5 + down.HalfPixel;

    /// <summary>The greater the <paramref name="nearness"/>, the closer to the viewer.</summary>
    public bool TryHit(double x, double y, out LitTexel texel, out double nearness)
    {
        var (s, t) = (across.At(x, y), down.At(x, y));
        if (s is not (>= -Overlap and <= 1 + Overlap) || t is not (>= -Overlap and <= 1 + Overlap))
        {
            (texel, nearness) = (default, 0);
            return false;
        }

        nearness = face.Corner.Z + s * face.Across.Z + t * face.Down.Z;
        s = EdgeInset + s * (1 - 2 * EdgeInset);
        t = EdgeInset + t * (1 - 2 * EdgeInset);
        var map = face.Texels;
        texel = new(
            Whole(map.Corner.X + s * map.Across.X + t * map.Down.X),
            Whole(map.Corner.Y + s * map.Across.Y + t * map.Down.Y),
            face.Texture,
            brightness
        );
        return true;
    }

    /// <summary>A place left of or above the texture becomes its edge.</summary>
    private static ushort Whole(double texels) => (ushort)Math.Clamp((int)texels, 0, ushort.MaxValue);

    /// <summary>How far along one edge of the face a point of the icon lies, from 0 to 1.</summary>
    private readonly struct Gradient(double perX, double perY, Vec3 zero)
    {
        private readonly double atCentre = -perX * zero.X - perY * zero.Y;

        /// <summary>The most that it changes from a pixel's centre to a corner.</summary>
        public double HalfPixel { get; } = (Math.Abs(perX) + Math.Abs(perY)) / 2;

        public double At(double x, double y) => perX * x + perY * y + atCentre;
    }
}
