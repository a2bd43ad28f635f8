using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace AssetGen.Cli.LanguageServer.Transport;

/// <summary>
/// An editor's text can hold half of a surrogate pair or a stray byte, which the JSON reader refuses. If such an edit were
/// dropped, all later ones would land in the wrong places.
/// </summary>
internal static partial class HalfCharacters
{
    /// <summary>Gives the body of a message with U+FFFD in place of each.</summary>
    public static byte[] Replace(byte[] body)
    {
        if (Utf8.IsValid(body) && body.AsSpan().IndexOf(@"\u"u8) < 0)
        {
            return body;
        }

        var text = Escapes()
            .Replace(Encoding.UTF8.GetString(body), match => match.Groups["half"].Success ? @"\ufffd" : match.Value);
        return Encoding.UTF8.GetBytes(text);
    }

    /// <summary>Escaped backslashes and whole pairs are matched to be passed over.</summary>
    [GeneratedRegex(
        @"\\\\|\\ud[89ab][0-9a-f]{2}\\ud[c-f][0-9a-f]{2}|(?<half>\\ud[89a-f][0-9a-f]{2})",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Escapes();
}
