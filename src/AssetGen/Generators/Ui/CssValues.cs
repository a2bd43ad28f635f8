using System.Globalization;
using AssetGen.Imaging;

namespace AssetGen.Generators.Ui;

/// <summary>CSS values as the game spells them. Each method gives null for a text that is no such value.</summary>
internal static class CssValues
{
    public static double? Number(string text) =>
        double.TryParse(
            text,
            NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint,
            CultureInfo.InvariantCulture,
            out var number
        )
        && Math.Abs(number) <= int.MaxValue
            ? number
            : null;

    public static string Spell(double number) => (number + 0.0).ToString("0.######", CultureInfo.InvariantCulture);

    public static string? Pixels(string text, bool isWhole = true) =>
        Number(text.EndsWith("px", StringComparison.OrdinalIgnoreCase) ? text[..^2] : text) is { } number
        && (!isWhole || double.IsInteger(number))
            ? Spell(number)
            : null;

    public static string? Color(string text) =>
        text.Trim().ToLowerInvariant().Split(['(', ')', ',', '/', ' '], StringSplitOptions.RemoveEmptyEntries) switch
        {
            [['#', .. { Length: 3 or 4 } digits]] => Color(
                "#" + string.Concat(digits.Select(digit => $"{digit}{digit}"))
            ),
            [['#', .. { Length: 6 or 8 } digits] hex] when digits.All(char.IsAsciiHexDigit) => hex,
            [{ Length: 7 } hex, var opacity] when hex[0] == '#' && text.Contains('(') => WithOpacity(
                Color(hex),
                opacity
            ),
            ["rgb" or "rgba", var red, var green, var blue] => Hex(red, green, blue),
            ["rgb" or "rgba", var red, var green, var blue, var opacity] => WithOpacity(Hex(red, green, blue), opacity),
            ["transparent"] => "#000000(0)",
            [var name]
                when System.Drawing.Color.FromName(name.Replace("grey", "gray"))
                    is { IsKnownColor: true, IsSystemColor: false } known => new Rgb(known.R, known.G, known.B)
                .ToString()
                .ToLowerInvariant(),
            _ => null,
        };

    /// <summary>What <c>url(...)</c> names.</summary>
    public static string? Url(string text) =>
        text is ['u', 'r', 'l', '(', .. var path, ')'] ? path.Trim().Trim('"', '\'') : null;

    private static string? Hex(params string[] channels) =>
        channels.Select(Number).ToList() is var levels && levels.All(level => level is >= 0 and <= 255)
            ? "#" + Convert.ToHexStringLower([.. levels.Select(level => (byte)Math.Round(level ?? 0))])
            : null;

    private static string? WithOpacity(string? hex, string opacity) =>
        hex is not null
        && (opacity is [.. var percent, '%'] ? Number(percent) / 100 : Number(opacity)) is >= 0 and <= 1 and var share
            ? $"{hex}({Spell(share)})"
            : null;
}
