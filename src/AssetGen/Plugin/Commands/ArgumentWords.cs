using System.Globalization;
using AssetGen.Definitions;
using AssetGen.Game;
using AssetGen.Game.Plugin;

namespace AssetGen.Plugin.Commands;

/// <summary>The words that a player types for one value of each type, as the server parses them.</summary>
internal static class ArgumentWords
{
    private static readonly Word Whole = new("a whole number", IsWhole);
    private static readonly Word Real = new("a number", word => ToNumber(word) is not null);
    private static readonly Word Single = new("a number", word => ToNumber(word) is { } value && FitsFloat(value));

    /// <summary>By their names in <c>game/plugin/arguments.tsv</c>.</summary>
    private static readonly Dictionary<string, Word> Kinds = new()
    {
        ["text"] = new("a text", _ => true),
        ["truth"] = new("true or false", word => word is "true" or "false"),
        ["whole"] = Whole,
        ["float"] = Single,
        ["double"] = Real,
        ["uuid"] = new("a UUID", word => Guid.TryParseExact(word, "D", out _)),
        ["color"] = new("a colour like '#FF0000'", IsColor),
        ["rate"] = new("a rate like 30tps or 33ms", IsRate),
        ["~whole"] = Relative("a whole number", Whole, "~"),
        ["~float"] = Relative("a number", Single, "~"),
        ["coordinate"] = Relative("a coordinate", Real, "~_c"),
        ["comparison"] = OneOf(">", ">=", "<", "<=", "%", "!%", "=", "!="),
        ["operation"] = OneOf("+", "-", "*", "/", "%", "="),
    };

    public static ArgumentFacts FactsOf(this TargetGame game, ArgumentType type) => game.ArgumentTypes[type.ToString()];

    public static string[] Split(ArgumentFacts type, string value) =>
        type.Words.Count > 1 ? value.Split(' ', StringSplitOptions.RemoveEmptyEntries) : [value];

    /// <summary>What was expected; null where the value is one of the type's.</summary>
    public static string? FindFault(ArgumentFacts type, string value)
    {
        List<Word> expected = [.. type.Words.Select(kind => Kinds[kind])];
        var words = Split(type, value);
        return words.Length != expected.Count || expected.Zip(words).Any(pair => !pair.First.Accepts(pair.Second))
                ? string.Join(", then ", expected.Select(word => word.Name))
            : type.IsRange ? FindRangeFault(words[0], words[1])
            : null;
    }

    public static double? ToNumber(string word) =>
        word == word.Trim()
        && double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    private static string? FindRangeFault(string least, string most) =>
        least.StartsWith('~') != most.StartsWith('~') ? "a range with '~' at both ends or at neither"
        : (ToNumber(least.TrimStart('~')) ?? 0) > (ToNumber(most.TrimStart('~')) ?? 0)
            ? "a range with its least number first"
        : null;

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
