namespace AssetGen.Definitions;

/// <summary>Turns ids into words, the same in every culture.</summary>
public static class Words
{
    /// <summary><c>rose_gold</c> becomes <c>Rose_Gold</c>.</summary>
    public static string ToId(string words) => Capitalize(words, '_');

    /// <summary><c>rose_gold</c> becomes <c>Rose Gold</c>.</summary>
    public static string ToName(string id) => Capitalize(id, ' ');

    /// <summary>A, B and C, in that form.</summary>
    public static string Join(IEnumerable<string> words) =>
        words.ToArray() switch
        {
            [] => "",
            [var only] => only,
            [.. var first, var last] => $"{string.Join(", ", first)} and {last}",
        };

    private static string Capitalize(string text, char separator) =>
        text is [>= 'A' and <= 'Z', ..] && !text.AsSpan().ContainsAny('_', ' ')
            ? text
            : string.Join(
                separator,
                text.Split(['_', ' '], StringSplitOptions.RemoveEmptyEntries)
                    .Select(word => char.ToUpperInvariant(word[0]) + word[1..])
            );
}
