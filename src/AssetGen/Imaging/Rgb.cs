using System.Globalization;

namespace AssetGen.Imaging;

/// <summary>An opaque sRGB colour.</summary>
internal readonly record struct Rgb(byte R, byte G, byte B)
{
    /// <summary>Reads <c>#RRGGBB</c> or <c>#RGB</c>.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Rgb color)
    {
        color = default;
        if (
            text is not ['#', .. var digits]
            || digits.Length is not (3 or 6)
            || !int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var value)
        )
        {
            return false;
        }

        color =
            digits.Length == 6
                ? new((byte)(value >> 16), (byte)(value >> 8), (byte)value)
                : new((byte)((value >> 8) * 17), (byte)((value >> 4 & 15) * 17), (byte)((value & 15) * 17));
        return true;
    }

    public static Rgb Parse(string text) =>
        TryParse(text, out var color)
            ? color
            : throw new FormatException($"'{text}' is not a colour: write #RRGGBB or #RGB.");

    public override string ToString() => "#" + Convert.ToHexString([R, G, B]);
}
