using System.IO.Enumeration;

namespace AssetGen.Queries;

/// <summary>Groups, block sets and NPCs' filters take patterns such as <c>Wolf*</c> in place of an id.</summary>
internal static class NamePatterns
{
    private const int Longest = 200;

    /// <summary>Prose and arithmetic have these signs too, but also spaces or other signs that no id has.</summary>
    public static bool IsPattern(ReadOnlySpan<char> text)
    {
        if (text.Length > Longest || !text.ContainsAny('*', '?'))
        {
            return false;
        }

        foreach (var letter in text)
        {
            if (!char.IsLetterOrDigit(letter) && letter is not ('*' or '?' or '_' or '-' or '.' or '/'))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A bare <c>*</c> at a place of unknown type says nothing of any one name.</summary>
    public static bool IsTelling(ReadOnlySpan<char> pattern) => pattern.Trim("*?").Length >= 3;

    /// <summary>The game compares a pattern in its exact case, unlike an id.</summary>
    public static bool Matches(ReadOnlySpan<char> pattern, string name) =>
        FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false);
}
