using System.Globalization;
using AssetGen.Definitions;

namespace AssetGen.Generators.Commands;

/// <summary>The words that a player types for one value of each type, as the server parses them.</summary>
internal static class ArgumentWords
{
    private static readonly Word Text = new("a text", _ => true);
    private static readonly Word Truth = new("true or false", word => word is "true" or "false");
    private static readonly Word Whole = new("a whole number", IsWhole);
    private static readonly Word Real = new("a number", word => ToNumber(word) is not null);
    private static readonly Word Single = new("a number", word => ToNumber(word) is { } value && FitsFloat(value));
    private static readonly Word Uuid = new("a UUID", word => Guid.TryParseExact(word, "D", out _));
    private static readonly Word Color = new("a colour like '#FF0000'", IsColor);
    private static readonly Word Rate = new("a rate like 30tps or 33ms", IsRate);
    private static readonly Word RelativeWhole = Relative("a whole number", Whole, "~");
    private static readonly Word RelativeReal = Relative("a number", Single, "~");
    private static readonly Word Coordinate = Relative("a coordinate", Real, "~_c");
    private static readonly Word Comparison = OneOf(">", ">=", "<", "<=", "%", "!%", "=", "!=");
    private static readonly Word Operation = OneOf("+", "-", "*", "/", "%", "=");

    public static int Count(ArgumentType type) => Of(type).Length;

    public static string[] Split(ArgumentType type, string value) =>
        Count(type) > 1 ? value.Split(' ', StringSplitOptions.RemoveEmptyEntries) : [value];

    /// <summary>What was expected; null where the value is one of the type's.</summary>
    public static string? FindFault(ArgumentType type, string value)
    {
        var (expected, words) = (Of(type), Split(type, value));
        return words.Length == expected.Length && expected.Zip(words).All(pair => pair.First.Accepts(pair.Second))
            ? null
            : string.Join(", then ", expected.Select(word => word.Name));
    }

    public static double? ToNumber(string word) =>
        word == word.Trim()
        && double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    private static Word[] Of(ArgumentType type) =>
        type switch
        {
            ArgumentType.Flag => [],
            ArgumentType.Boolean => [Truth],
            ArgumentType.Integer => [Whole],
            ArgumentType.Float => [Single],
            ArgumentType.Double => [Real],
            ArgumentType.Uuid or ArgumentType.EntityId => [Uuid],
            ArgumentType.Color => [Color],
            ArgumentType.TickRate => [Rate],
            ArgumentType.RelativeInteger => [RelativeWhole],
            ArgumentType.RelativeFloat => [RelativeReal],
            ArgumentType.RelativeIntCoord or ArgumentType.RelativeDoubleCoord => [Coordinate],
            ArgumentType.RelativePosition or ArgumentType.RelativeBlockPosition => [Coordinate, Coordinate, Coordinate],
            ArgumentType.RelativeChunkPosition => [Coordinate, Coordinate],
            ArgumentType.Vector2i or ArgumentType.IntRange => [Whole, Whole],
            ArgumentType.Vector3i => [Whole, Whole, Whole],
            ArgumentType.RelativeVector3i => [RelativeWhole, RelativeWhole, RelativeWhole],
            ArgumentType.Rotation => [Single, Single, Single],
            ArgumentType.RelativeIntRange => [RelativeWhole, RelativeWhole],
            ArgumentType.IntegerComparisonOperator => [Comparison],
            ArgumentType.IntegerOperation => [Operation],
            ArgumentType.WeightedBlockType or ArgumentType.LayerEntryType => [Whole, Text],
            _ => [Text],
        };

    private static bool IsWhole(string word) =>
        int.TryParse(word, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out _);

    private static bool FitsFloat(double number) => Math.Abs(number) <= float.MaxValue;

    private static bool IsColor(string word) =>
        word switch
        {
            ['#', .. { Length: 3 or 4 or 6 or 8 } digits] => digits.All(char.IsAsciiHexDigit),
            ['0', 'x' or 'X', .. { Length: > 0 and <= 8 } digits] => digits.All(char.IsAsciiHexDigit),
            _ => IsWhole(word),
        };

    private static bool IsRate(string word) =>
        word.ToLowerInvariant() switch
        {
            [.. var rate, 't', 'p', 's'] => IsWhole(rate),
            [.. var length, 'm', 's'] => ToNumber(length) > 0,
            _ => IsWhole(word),
        };

    private static Word Relative(string name, Word number, string marks) =>
        new($"{name} or '~'", word =>
            word.TrimStart([.. marks]) is var rest && (number.Accepts(rest) || (rest is "" && word is not ""))
        );

    private static Word OneOf(params string[] signs) => new($"one of {string.Join(' ', signs)}", signs.Contains);

    private sealed record Word(string Name, Func<string, bool> Accepts);
}
