using System.Text;
using AssetGen.Storage;

namespace AssetGen.Queries;

/// <summary>Puts text into the form in which it is compared: lower case, and without accents.</summary>
internal sealed class SearchText
{
    private const string Alphabets = "abcdefghijklmnopqrstuvwxyzαεηιουωеі";
    private const char FirstMark = '\u0300';
    private const char LastMark = '\u0331';

    // Unicode does not count these as a letter with an accent, but people who lack the key type them so.
    private readonly Dictionary<char, string> plain = new()
    {
        ['ß'] = "ss",
        ['æ'] = "ae",
        ['œ'] = "oe",
        ['ø'] = "o",
        ['ł'] = "l",
        ['đ'] = "d",
        ['ı'] = "i",
        ['İ'] = "i",
    };

    /// <summary>The tool runs without ICU, so the letters are found by putting each accent on each plain letter.</summary>
    public SearchText()
    {
        foreach (var letter in Alphabets)
        {
            AddAccents(letter, letter.ToString());
        }
    }

    public string Fold(string text)
    {
        var lower = text.ToLowerInvariant();
        if (Ascii.IsValid(lower))
        {
            return lower;
        }

        var folded = new StringBuilder(lower.Length);
        foreach (var letter in ComposedNames.Of(lower))
        {
            folded.Append(plain.GetValueOrDefault(letter) ?? letter.ToString());
        }

        return folded.ToString();
    }

    private void AddAccents(char letter, string bare)
    {
        for (var mark = FirstMark; mark <= LastMark; mark++)
        {
            if (ComposedNames.Of($"{letter}{mark}") is [var accented] && plain.TryAdd(accented, bare))
            {
                AddAccents(accented, bare);
            }
        }
    }
}
