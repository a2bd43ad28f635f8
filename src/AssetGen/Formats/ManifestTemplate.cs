using System.Text;
using System.Text.RegularExpressions;

namespace AssetGen.Formats;

/// <summary>
/// A plugin's manifest before Gradle or Maven has filled it in. A placeholder for a flag or a list cannot stand in
/// quotes, so such a file is not yet JSON.
/// </summary>
internal static partial class ManifestTemplate
{
    private static readonly string[] KeysOfListsAndMaps =
    [
        "\"Authors\"",
        "\"Dependencies\"",
        "\"OptionalDependencies\"",
        "\"LoadBefore\"",
        "\"SubPlugins\"",
    ];

    /// <summary>Gradle and Maven put values in for <c>${name}</c>, <c>$name</c> and <c>@name@</c>.</summary>
    public static bool IsUnfilled(string? text) =>
        text is ['$', >= 'a' and <= 'z', ..] or ['@', _, .., '@']
        || text?.Contains("${", StringComparison.Ordinal) == true;

    /// <summary>
    /// Puts JSON of the same length in place of each placeholder outside quotes, so that every position holds. Null
    /// where there is none.
    /// </summary>
    public static byte[]? Fill(byte[] manifest)
    {
        if (manifest.AsSpan().IndexOfAny((byte)'$', (byte)'@') < 0)
        {
            return null;
        }

        // Latin-1 has one character for each byte, so offsets and all other bytes survive the round trip.
        var text = Encoding.Latin1.GetString(manifest);
        var filled = Tokens().Replace(text, token => StandInFor(token).PadRight(token.Length));
        return filled == text ? null : Encoding.Latin1.GetBytes(filled);
    }

    private static string StandInFor(Match token)
    {
        if (token.Groups["entries"].Success)
        {
            return string.Concat(token.Value.Select(letter => letter is '\n' or '\r' ? letter : ' '));
        }

        if (token.Groups["value"] is not { Success: true } value)
        {
            return token.Value;
        }

        var standIn = KeysOfListsAndMaps.Contains(token.Groups["string"].Value)
            ? "null"
            : "\"${".PadRight(value.Length - 1) + "\"";
        return token.Value[..^value.Length] + standIn;
    }

    /// <summary>
    /// A string, with the placeholder that is its value if it is a key; or a placeholder that stands for entries of a
    /// list or a map, with the comma that parts it from the others.
    /// </summary>
    [GeneratedRegex(
        """
            (?<string> "(?> (?: [^"\\] | \\. )* )"? ) (?: \s*:\s* (?<value> \$\{ [^}\n]{1,200} \} | \$[a-z][\w.]{2,} | @[\w.-]{2,}@ ) )?
            | (?<entries>
                ,\s* (?: \$\{ [^}\n]{1,200} \} | \$[a-z][\w.]* | @[\w.-]+@ )
                | (?: \$\{ [^}\n]{1,200} \} | \$[a-z][\w.]* | @[\w.-]+@ ) (?: \s*, )?
            )
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Tokens();
}
