using System.Text.RegularExpressions;
using AssetGen.Diagnostics;

namespace AssetGen.Queries;

/// <summary>Finds whatever could be a name in text whose syntax is broken or not known.</summary>
internal static partial class LooseWords
{
    /// <summary>Each run of the signs that ids, keys and paths have, and each quoted path with a space in it.</summary>
    public static IEnumerable<Match> In(string text) => Word().Matches(text).Concat(QuotedPath().Matches(text));

    /// <summary>In JSON only whole strings count, so that a word of a sentence is not taken for a name.</summary>
    public static IEnumerable<Match> Whole(SourceFile file) =>
        file.Path.EndsWith(".json", StringComparison.Ordinal)
            ? In(file.Text).Where(word => IsQuoted(word, file.Text))
            : In(file.Text);

    /// <summary>The position includes the word's quotes, as that of a JSON value does.</summary>
    public static SourcePosition PositionOf(Match word, SourceFile file)
    {
        var quote = IsQuoted(word, file.Text) ? 1 : 0;
        return file.Between(word.Index - quote, word.Index + word.Length + quote);
    }

    private static bool IsQuoted(Match word, string text) =>
        text.AsSpan(0, word.Index) is [.., '"'] && text.AsSpan(word.Index + word.Length) is ['"', ..];

    [GeneratedRegex(@"[\w@./*-]+")]
    private static partial Regex Word();

    [GeneratedRegex("""(?<=")[\w@./-][^"\n ]{0,250} [^"\n]{1,250}(?=")""")]
    private static partial Regex QuotedPath();
}
