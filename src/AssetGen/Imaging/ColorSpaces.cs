namespace AssetGen.Imaging;

/// <summary>Linear-light sRGB. Outside 0 to 1, a screen cannot show it.</summary>
internal readonly record struct LinearRgb(double R, double G, double B)
{
    public bool FitsSrgb => R is >= 0 and <= 1 && G is >= 0 and <= 1 && B is >= 0 and <= 1;

    public static LinearRgb From(Rgb color) => new(Decode(color.R), Decode(color.G), Decode(color.B));

    /// <summary>Clips each channel on its own.</summary>
    public Rgb ToRgb() => new(Encode(R), Encode(G), Encode(B));

    private static double Decode(byte channel)
    {
        var value = channel / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4);
    }

    private static byte Encode(double linear)
    {
        var value = linear <= 0.0031308 ? linear * 12.92 : 1.055 * Math.Pow(linear, 1 / 2.4) - 0.055;
        return (byte)(Math.Clamp(value, 0, 1) * 255 + 0.5);
    }
}

/// <summary>Björn Ottosson's OKLab, with L from 0 to 1.</summary>
internal readonly record struct OkLab(double L, double A, double B)
{
    public static OkLab From(Rgb color)
    {
        var (r, g, b) = LinearRgb.From(color);
        var l = Math.Cbrt(0.412221469470763 * r + 0.5363325372617348 * g + 0.0514459932675022 * b);
        var m = Math.Cbrt(0.2119034958178252 * r + 0.6806995506452344 * g + 0.1073969535369406 * b);
        var s = Math.Cbrt(0.0883024591900564 * r + 0.2817188391361215 * g + 0.6299787016738222 * b);
        var lightness = 0.210454268309314 * l + 0.7936177747023054 * m - 0.0040720430116193 * s;

        // Rounding would leave a grey a trace of chroma, and with it an arbitrary hue.
        return color.R == color.G && color.G == color.B
            ? new(lightness, 0, 0)
            : new(
                lightness,
                1.9779985324311684 * l - 2.4285922420485799 * m + 0.450593709617411 * s,
                0.0259040424655478 * l + 0.7827717124575296 * m - 0.8086757549230774 * s
            );
    }

    public static OkLab FromPolar(double lightness, double chroma, double radians) =>
        new(lightness, chroma * Math.Cos(radians), chroma * Math.Sin(radians));

    public double Chroma => Math.Sqrt(A * A + B * B);

    /// <summary>In radians.</summary>
    public double Hue => Math.Atan2(B, A);

    public LinearRgb ToLinear()
    {
        var l = Cube(L + 0.3963377773761749 * A + 0.2158037573099136 * B);
        var m = Cube(L - 0.1055613458156586 * A - 0.0638541728258133 * B);
        var s = Cube(L - 0.0894841775298119 * A - 1.2914855480194092 * B);
        return new(
            4.0767416360759574 * l - 3.3077115392580616 * m + 0.2309699031821044 * s,
            -1.2684379732850317 * l + 2.6097573492876887 * m - 0.3413193760026573 * s,
            -0.0041960761386756 * l - 0.7034186179359362 * m + 1.7076146940746117 * s
        );

        static double Cube(double value) => value * value * value;
    }

    /// <summary>Keeps lightness and hue, and cuts chroma by bisection until the colour fits sRGB.</summary>
    public Rgb ToRgbWithinGamut()
    {
        const double Resolution = 0.4 / (1 << 13);
        if (ToLinear() is { FitsSrgb: true } whole)
        {
            return whole.ToRgb();
        }

        var chroma = Chroma;
        double fits = 0,
            overflows = 1;
        while ((overflows - fits) * chroma > Resolution)
        {
            var share = (fits + overflows) / 2;
            (fits, overflows) = Scaled(share).FitsSrgb ? (share, overflows) : (fits, share);
        }

        return Scaled(fits).ToRgb();
    }

    private LinearRgb Scaled(double share) => new OkLab(L, A * share, B * share).ToLinear();
}

/// <summary>CIELAB under D65, with L from 0 to 100.</summary>
internal readonly record struct CieLab(double L, double A, double B)
{
    private const double WhiteX = 0.95047;
    private const double WhiteZ = 1.08883;
    private const double Knee = 6.0 / 29;

    public static CieLab From(Rgb color)
    {
        var (r, g, b) = LinearRgb.From(color);
        var x = Compress((0.4124564 * r + 0.3575761 * g + 0.1804375 * b) / WhiteX);
        var y = Compress(0.2126729 * r + 0.7151522 * g + 0.0721750 * b);
        var z = Compress((0.0193339 * r + 0.1191920 * g + 0.9503041 * b) / WhiteZ);
        return new(116 * y - 16, 500 * (x - y), 200 * (y - z));
    }

    public LinearRgb ToLinear()
    {
        var middle = (L + 16) / 116;
        var (x, y, z) = (Expand(middle + A / 500) * WhiteX, Expand(middle), Expand(middle - B / 200) * WhiteZ);
        return new(
            3.2404542 * x - 1.5371385 * y - 0.4985314 * z,
            -0.9692660 * x + 1.8760108 * y + 0.0415560 * z,
            0.0556434 * x - 0.2040259 * y + 1.0572252 * z
        );
    }

    private static double Compress(double value) =>
        value > Knee * Knee * Knee ? Math.Cbrt(value) : value / (3 * Knee * Knee) + 4.0 / 29;

    private static double Expand(double value) =>
        value > Knee ? value * value * value : 3 * Knee * Knee * (value - 4.0 / 29);
}
