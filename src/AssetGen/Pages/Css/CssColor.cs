using AngleSharp.Css.Values;

namespace AssetGen.Pages.Css;

/// <summary>A colour, whose text is the game's spelling of it.</summary>
internal sealed record CssColor(byte Red, byte Green, byte Blue, double Opacity = 1)
{
    public static readonly CssColor White = new(255, 255, 255);
    public static readonly CssColor Black = new(0, 0, 0);

    /// <summary>White text would be hard to read on it.</summary>
    public bool IsLight => 0.299 * Red + 0.587 * Green + 0.114 * Blue > 160;

    /// <summary>Any CSS colour, or the game's <c>#rrggbb(0.5)</c>; else null.</summary>
    public static CssColor? Parse(string text)
    {
        var known = CssValues.Parse("color", text) is CssColorValue color ? Of(color) : null;
        return text.Trim().ToLowerInvariant().Split('(') switch
        {
            [['#', ..] hex, [.. var share, ')']] => CssValues.Number(share) is >= 0 and <= 1 and var opacity
                ? Parse(hex)?.Faded(opacity)
                : null,
            ["hsl" or "hsla", var arguments] when known is not null => OfHsl(arguments, known.Opacity) ?? known,
            _ => known,
        };
    }

    public static CssColor Of(CssColorValue color) => new(color.R, color.G, color.B, Math.Round(color.A / 255.0, 2));

    public static CssColor Mean(IReadOnlyList<CssColor> colors)
    {
        var weight = colors.Sum(color => color.Opacity);
        return new(Mix(color => color.Red), Mix(color => color.Green), Mix(color => color.Blue), weight / colors.Count);

        byte Mix(Func<CssColor, byte> channel) =>
            weight == 0
                ? byte.MinValue
                : (byte)Math.Round(colors.Sum(color => channel(color) * color.Opacity) / weight);
    }

    public CssColor Faded(double share) => this with { Opacity = Opacity * share };

    public override string ToString() =>
        $"#{Red:x2}{Green:x2}{Blue:x2}" + (Opacity < 1 ? $"({CssValues.Spell(Math.Round(Opacity, 3))})" : "");

    /// <summary>The library rounds these down where browsers round to the nearest, so its green is not CSS's.</summary>
    private static CssColor? OfHsl(string arguments, double opacity)
    {
        var parts = arguments
            .Replace("deg", "")
            .Split([' ', ',', '/', '%', ')'], StringSplitOptions.RemoveEmptyEntries);
        if (parts.Select(CssValues.Number).ToArray() is not [{ } hue, { } saturation, { } lightness, ..])
        {
            return null;
        }

        var light = Math.Clamp(lightness / 100, 0, 1);
        var reach = Math.Clamp(saturation / 100, 0, 1) * Math.Min(light, 1 - light);
        return new(Channel(0), Channel(8), Channel(4), opacity);

        byte Channel(int offset)
        {
            var sector = ((offset + hue / 30) % 12 + 12) % 12;
            var level = light - reach * Math.Clamp(Math.Min(sector - 3, 9 - sector), -1, 1);
            return (byte)Math.Round(level * byte.MaxValue, MidpointRounding.AwayFromZero);
        }
    }
}
