using System.IO.Hashing;
using System.Text;

namespace AssetGen.Plugin.Java;

/// <summary>Turns any id into a Java identifier.</summary>
internal static class JavaNames
{
    private const string Keywords =
        " _ abstract assert boolean break byte case catch char class const continue default do double else enum extends"
        + " false final finally float for goto if implements import instanceof int interface long native new null"
        + " package private protected public return short static strictfp super switch synchronized this throw throws"
        + " transient true try void volatile while ";

    /// <summary>A record's component cannot have the name of one of these methods.</summary>
    private const string ObjectMethods = " clone finalize getClass hashCode notify notifyAll toString wait ";

    /// <summary>A file's name holds 255 bytes.</summary>
    private const int LongestName = 160;

    public static string Type(string id) => Legal(string.Concat(WordsOf(id).Select(Capitalize)));

    public static string Member(string id) =>
        Legal(
            string.Concat(WordsOf(id).Select((word, index) => index == 0 ? word.ToLowerInvariant() : Capitalize(word)))
        );

    public static string Constant(string id) => Legal(string.Join('_', WordsOf(id)).ToUpperInvariant());

    public static bool IsQualifiedName(string text) =>
        text.Split('.')
            .All(part =>
                part is [not (>= '0' and <= '9'), ..]
                && part.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_')
                && !IsIn(Keywords, part)
            );

    /// <summary>
    /// A name for each id. Ids that would share a name all get a hash of themselves after it, so adding or removing
    /// one breaks the code that uses the other, and never rebinds it.
    /// </summary>
    public static Dictionary<string, string> Assign(IEnumerable<string> ids, Func<string, string> toName)
    {
        Dictionary<string, string> names = [];
        foreach (
            var sharing in ids.Distinct()
                .Select(id => (Id: id, Name: toName(id)))
                .GroupBy(pair => pair.Name, StringComparer.OrdinalIgnoreCase)
        )
        {
            var isShared = sharing.Skip(1).Any();
            foreach (var (id, name) in sharing)
            {
                names[id] = isShared ? $"{name}_{XxHash32.HashToUInt32(Encoding.UTF8.GetBytes(id)):X8}" : name;
            }
        }

        return names;
    }

    private static bool IsIn(string list, string word) => list.Contains($" {word} ", StringComparison.Ordinal);

    private static string Capitalize(string word) => char.ToUpperInvariant(word[0]) + word[1..].ToLowerInvariant();

    private static string Legal(string name) =>
        name is "" ? "_0"
        : char.IsAsciiDigit(name[0]) ? Legal("_" + name)
        : name.Length > LongestName ? name[..LongestName]
        : IsIn(Keywords, name) || IsIn(ObjectMethods, name) ? name + "_"
        : name;

    private static IEnumerable<string> WordsOf(string id)
    {
        var start = 0;
        for (var i = 0; i <= id.Length; i++)
        {
            var isGap = i == id.Length || !char.IsAsciiLetterOrDigit(id[i]);
            if (isGap || (i > start && char.IsAsciiLetterUpper(id[i]) && char.IsAsciiLetterLower(id[i - 1])))
            {
                if (i > start)
                {
                    yield return id[start..i];
                }

                start = isGap ? i + 1 : i;
            }
        }
    }
}
