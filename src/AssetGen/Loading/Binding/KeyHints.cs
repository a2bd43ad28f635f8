using System.Text.Json;
using AssetGen.Definitions;
using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Loading.Tables;

namespace AssetGen.Loading.Binding;

/// <summary>Says what an unknown key was meant to be.</summary>
internal static class KeyHints
{
    private const int MostListed = 12;

    /// <summary>
    /// <paramref name="record"/> is the one whose keys are <paramref name="known"/>, where there is one, and
    /// <paramref name="holder"/> is the key that they stand under.
    /// </summary>
    public static string For(Entry unknown, IReadOnlyCollection<string> known, Type? record, string? holder)
    {
        var kind = Kinds.All.FirstOrDefault(other => other.Type == record)?.Key;
        var key = unknown.Key;
        if (unknown.Value.IsNull && key.AsSpan().ContainsAny(':', ' ') && FindSlip(key, known) is null)
        {
            return key.Contains(':')
                ? "Put a plain space after the colon."
                : "If this is the rest of a text with a comma in it, put the text in quotes.";
        }

        if (FindSlip(key, known) is { } meant)
        {
            return $"Did you mean '{meant}'?" + (unknown.Value is CellNode ? " Head a column of notes with #." : "");
        }

        if (kind is not null && record is not null && KeyHomes.DescribeWithin(unknown, record) is { } within)
        {
            return within;
        }

        if (record == typeof(Furniture) && Enum.GetNames<FurnitureForm>().Any(form => Headings.Same(form, key)))
        {
            return $"Did you mean form: {key.ToLowerInvariant()}?";
        }

        var patch =
            record is not null && SetHints.FindPath(record.Name, key) is { } path
                ? $"For the game's own key, {AsPatch(unknown, path)}. "
                : "";
        if (FindByLastWord(key, known) is { } related)
        {
            return $"Did you mean '{related}'? {patch}".TrimEnd();
        }

        var ownPlace =
            kind is not null && Kinds.All.Any(other => other.Key == key)
                ? $"As a kind, '{key}' stands at the top level, not indented. "
                : "";
        var elsewhere = kind is not null && record is not null ? KeyHomes.DescribeElsewhere(key, record) : null;
        return elsewhere + ownPlace + patch + DescribeKeys(unknown, known, record, holder);
    }

    private static string DescribeKeys(Entry unknown, IReadOnlyCollection<string> known, Type? record, string? holder)
    {
        if (known.Count <= MostListed)
        {
            return $"The keys here are {Words.Join(known)}.";
        }

        if (record is not null)
        {
            return $"'assetgen explain {KeyHomes.TopicOf(record, holder)}' lists the keys.";
        }

        if (!known.Contains(Kinds.All[0].Key))
        {
            return $"The keys here are {Words.Join(known)}.";
        }

        if (unknown.Key is "weapons" or "tools" or "armor" or "armors" or "armour")
        {
            return "Weapons, tools and armour are defined under 'gear'. 'assetgen explain gear' lists its keys.";
        }

        // Ids start with a capital, and kinds do not.
        return unknown.Key is [>= 'A' and <= 'Z', ..]
            ? "If this is an id, indent it under its kind, such as 'items:'. 'assetgen explain' lists the kinds."
            : "'assetgen explain' lists the kinds, and 'assetgen explain settings' the settings.";
    }

    /// <summary>
    /// The key that <paramref name="typed"/> is a slip of the fingers away from. Words that both share do not make
    /// them closer, so <c>baseMask</c> is no <c>baseName</c>; and too much is a slip away from a key such as <c>set</c>.
    /// </summary>
    public static string? FindSlip(string typed, IReadOnlyCollection<string> known)
    {
        var words = WordsOf(typed);
        var whole = string.Concat(words);
        return known.FirstOrDefault(key => Headings.Same(key, typed)) ?? Spelling.Nearest(whole, known.Where(IsNear));

        bool IsNear(string key) =>
            key.Length <= 3
                ? whole.ToHashSet().SetEquals(key.ToLowerInvariant()) || Headings.Same(key + "s", whole)
                : IsSlip(whole, key, slips: 1)
                    || IsSlip(string.Concat(words.Except(WordsOf(key))), string.Concat(WordsOf(key).Except(words)));
    }

    /// <summary><c>level</c> for <c>itemLevel</c>, and <c>maxStack</c> for <c>stack</c>.</summary>
    public static string? FindByLastWord(string typed, IReadOnlyCollection<string> known) =>
        WordsOf(typed) is [.., { Length: > 3 } last] words
            ? known.FirstOrDefault(key => key == last)
                ?? known.FirstOrDefault(key => words is [_] && WordsOf(key) is [.., var end] && end == last)
            : null;

    /// <summary>One slip in three letters, so that <c>Notes</c> is not taken for <c>ores</c>.</summary>
    private static bool IsSlip(string typed, string key, int? slips = null) =>
        Spelling.Nearest(typed, [key], slips ?? Math.Max(1, typed.Length / 3)) is not null;

    private static string AsPatch(Entry unknown, string[] path) =>
        unknown.Value is CellNode
            ? $"head the column set.{string.Join('.', path)}"
            : "write set: " + Enumerable.Reverse(path).Aggregate("…", (inner, key) => $"{{ {key}: {inner} }}");

    private static string[] WordsOf(string key) =>
        JsonNamingPolicy.SnakeCaseLower.ConvertName(key).Split(['_', '-'], StringSplitOptions.RemoveEmptyEntries);
}
