using System.Globalization;
using System.Text;

namespace AssetGen.Plugin.Java;

/// <summary>Keeps an author's text as text in Java. The result is ASCII, so the compiler's encoding does not matter.</summary>
internal static class JavaText
{
    public static string Quote(string? text)
    {
        var literal = new StringBuilder("\"");
        foreach (var letter in text ?? "")
        {
            // Java reads \u escapes before anything else, so one must never stand for a quote or a line break.
            _ = letter switch
            {
                '"' or '\\' => literal.Append('\\').Append(letter),
                '\n' => literal.Append(@"\n"),
                '\r' => literal.Append(@"\r"),
                < ' ' or > '~' => literal.Append(CultureInfo.InvariantCulture, $@"\u{(int)letter:x4}"),
                _ => literal.Append(letter),
            };
        }

        return literal.Append('"').ToString();
    }

    /// <summary>One line of Javadoc. A backslash is escaped too, since <c>\u</c> is read even in a comment.</summary>
    public static string Comment(string? text)
    {
        var comment = new StringBuilder();
        foreach (var rune in (text ?? "").EnumerateRunes())
        {
            _ = rune.Value switch
            {
                < ' ' => comment.Append(' '),
                '<' => comment.Append("&lt;"),
                '>' => comment.Append("&gt;"),
                '&' => comment.Append("&amp;"),
                '*' or '\\' or '@' or > '~' => comment.Append(CultureInfo.InvariantCulture, $"&#{rune.Value};"),
                _ => comment.Append((char)rune.Value),
            };
        }

        return comment.ToString();
    }
}
