using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Storage;

namespace AssetGen.Loading.Tables;

/// <summary>Reads headings as people write them: <c>Max Stack</c>, <c>Ingot Time</c>, <c>Name (de-DE)</c>.</summary>
internal sealed class Headings(IReadOnlyList<Headings.Column> columns)
{
    private const int LongestKey = 100;

    private static readonly char[] Gaps = [' ', '\u00A0', '\n', '_', '-', '(', ')', '[', ']', '（', '）'];

    public IReadOnlyList<string> Keys => [.. columns.Select(column => column.Key)];

    public static Headings Of(Kind kind) => Of(RecordKeys.Of(kind.Type));

    public static Headings Of(OwnKind kind) =>
        new([
            .. kind.Parameters.Select(pair => new Column(pair.Key, pair.Value.RecordKeys)),
            .. kind.Item is null ? [new Column("set", null)] : ColumnsOf(RecordKeys.Of(typeof(Item))),
        ]);

    /// <summary>Whatever their case, and whatever parts their words.</summary>
    public static bool Same(string key, string written) =>
        string.Concat(key.Split(Gaps)).Equals(string.Concat(written.Split(Gaps)), StringComparison.OrdinalIgnoreCase);

    public static string[] Split(string heading) => heading.Split('.', Limits.Nesting, StringSplitOptions.TrimEntries);

    /// <summary>The keys that lead to a column's value; null where the heading starts with none of them.</summary>
    public string[]? PathOf(string[] parts)
    {
        var (first, rest) = (parts[0], parts[1..]);
        if (Find(first) is { } whole)
        {
            return [whole.Key, .. rest is [] ? [] : Inside(whole)?.PathOf(rest) ?? rest];
        }

        for (var gap = Math.Min(first.Length - 1, LongestKey); gap > 0; gap--)
        {
            if (!Gaps.Contains(first[gap]) || Find(first[..gap]) is not { } outer)
            {
                continue;
            }

            var inner = first[gap..].Trim(Gaps);
            if (LocaleOf(outer, inner, isInBrackets: first is [.., ')' or ']' or '）']) is { } locale)
            {
                return [outer.Key, locale, .. rest];
            }

            if (Inside(outer)?.PathOf([first[gap..].TrimStart(Gaps), .. rest]) is { } path)
            {
                return [outer.Key, .. path];
            }
        }

        return null;
    }

    private static Headings Of(RecordKeys recordKeys) => new([.. ColumnsOf(recordKeys)]);

    private static IEnumerable<Column> ColumnsOf(RecordKeys recordKeys) =>
        recordKeys.Keys.SelectMany(key => key.Spellings.Select(name => new Column(name, key.Value)));

    private static Headings? Inside(Column column) =>
        column.Value is { Sort: ValueSort.Options, Type: var type } ? Of(RecordKeys.Of(type)) : null;

    /// <summary><c>Name DE</c> and <c>Name (German)</c> count too, so that they are corrected and not passed over.</summary>
    private static string? LocaleOf(Column column, string words, bool isInBrackets) =>
        column.Value?.Sort != ValueSort.Text
            ? null
            : Locales.Normalize(words.Replace(' ', '-')) ?? (words.Length == 2 || isInBrackets ? words : null);

    private Column? Find(string written) =>
        columns.FirstOrDefault(column => column.Key == written)
        ?? columns.FirstOrDefault(column => Same(column.Key, written));

    internal sealed record Column(string Key, KeyType? Value);
}
