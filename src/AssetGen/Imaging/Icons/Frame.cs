namespace AssetGen.Imaging.Icons;

/// <summary>An affine transform: where the three axes and the origin end up.</summary>
internal readonly record struct Frame(Vec3 X, Vec3 Y, Vec3 Z, Vec3 Origin = default)
{
    public static Frame Identity => Scaling(new(1, 1, 1));

    public bool IsMirrored => X.Cross(Y).Dot(Z) < 0;

    /// <summary>Applies <paramref name="inner"/> first.</summary>
    public static Frame operator *(Frame outer, Frame inner) =>
        new(outer.Direction(inner.X), outer.Direction(inner.Y), outer.Direction(inner.Z), outer.Point(inner.Origin));

    public static Frame Translation(Vec3 by) => Identity with { Origin = by };

    public static Frame Scaling(Vec3 by) => new(new(by.X, 0, 0), new(0, by.Y, 0), new(0, 0, by.Z));

    /// <summary>From a quaternion of any length but zero.</summary>
    public static Frame Rotation(double x, double y, double z, double w)
    {
        var s = 2 / (x * x + y * y + z * z + w * w);
        return new(
            new(1 - s * (y * y + z * z), s * (x * y + z * w), s * (x * z - y * w)),
            new(s * (x * y - z * w), 1 - s * (x * x + z * z), s * (y * z + x * w)),
            new(s * (x * z + y * w), s * (y * z - x * w), 1 - s * (x * x + y * y))
        );
    }

    /// <summary>About a unit axis, anticlockwise as seen from its tip.</summary>
    public static Frame Rotation(Vec3 axis, double degrees)
    {
        var (sin, cos) = SinCos(degrees % 360 * (Math.PI / 360));
        return Rotation(axis.X * sin, axis.Y * sin, axis.Z * sin, cos);
    }

    public Vec3 Direction(Vec3 direction) => X * direction.X + Y * direction.Y + Z * direction.Z;

    public Vec3 Point(Vec3 point) => Direction(point) + Origin;

    /// <summary>By Taylor series, for up to half a turn: <see cref="Math.Sin"/> differs between systems.</summary>
    private static (double Sin, double Cos) SinCos(double radians)
    {
        var (sin, cos) = (1.0, 1.0);
        for (var n = 30; n > 0; n -= 2)
        {
            sin = 1 - sin * radians * radians / (n * (n + 1));
            cos = 1 - cos * radians * radians / (n * (n - 1));
        }

        return (sin * radians, cos);
    }
}
