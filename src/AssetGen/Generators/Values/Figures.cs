using System.Numerics;
using System.Text.Json.Nodes;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Values;

/// <summary>
/// Lists of numbers as the game's ranges and vectors. A faulty list gives null or a sound stand-in, since
/// Loading reports it.
/// </summary>
internal static class Figures
{
    public static JsonObject? Range<T>(IReadOnlyList<T> range, string least = "Min", string most = "Max")
        where T : INumber<T> => range is [] ? null : Map((least, range.Min(Number)), (most, range.Max(Number)));

    /// <summary>One number stands for all three axes.</summary>
    public static JsonObject? Vector<T>(IReadOnlyList<T> vector, int sign = 1)
        where T : INumber<T> => Axes(vector, value => sign * Number(value) + 0.0);

    public static JsonObject? Axes<T>(IReadOnlyList<T> vector, Func<T, JsonNode?> describe) =>
        vector switch
        {
            [var all] => Axes([all, all, all], describe),
            [var x, var y, var z] => Map(("X", describe(x)), ("Y", describe(y)), ("Z", describe(z))),
            _ => null,
        };

    /// <summary>Without the digits that binary fractions leave behind.</summary>
    public static double Tidy(double value) => Math.Round(value, 4);

    private static double Number<T>(T value)
        where T : INumber<T> => double.CreateChecked(value);
}
