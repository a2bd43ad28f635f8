using System.Globalization;
using System.Text;

namespace AssetGen.Formats.Java;

/// <summary>
/// Finds the string literals of Java or Kotlin source in one pass. It knows comments, quotes and brackets and no other
/// grammar, so source that does not compile gives what can be told from it.
/// </summary>
internal sealed class SourceStrings
{
    private const string BlockQuotes = "\"\"\"";

    /// <summary>Kotlin's templates may hold strings that hold templates, and each level takes some of the stack.</summary>
    private const int DeepestTemplate = 16;

    private readonly string source;
    private readonly bool isKotlin;
    private readonly List<JavaString> strings = [];
    private readonly Stack<Bracket> brackets = [];
    private int at;

    private SourceStrings(string source, bool isKotlin) => (this.source, this.isKotlin) = (source, isKotlin);

    private ReadOnlySpan<char> Rest => source.AsSpan(at);

    public static List<JavaString> Read(string source, bool isKotlin)
    {
        var reader = new SourceStrings(source, isKotlin);
        reader.ReadCode(templateDepth: 0);
        return reader.strings;
    }

    private static bool IsInName(char letter) => char.IsLetterOrDigit(letter) || letter == '_';

    /// <summary>Reads to the end of the file, or inside a template to just after its closing brace.</summary>
    private void ReadCode(int templateDepth)
    {
        var outer = brackets.Count;
        var previous = at..at;
        while (SkipBlanks())
        {
            var start = at;
            switch (source[at])
            {
                case '"':
                    ReadString(source.AsSpan(previous), templateDepth);
                    break;
                case '\'':
                    SkipCharacter();
                    break;
                case '(' or '[' or '{':
                    var isCall = source[at++] == '(' && source.AsSpan(previous) is [var first, ..] && IsInName(first);
                    brackets.Push(new(isCall ? previous : null, Argument: 0));
                    break;
                case ')' or ']' or '}':
                    at++;
                    if (brackets.Count > outer)
                    {
                        brackets.Pop();
                    }
                    else if (templateDepth > 0)
                    {
                        return;
                    }

                    break;
                case ',' when brackets.TryPop(out var list):
                    brackets.Push(list with { Argument = list.Argument + 1 });
                    at++;
                    break;
                default:
                    at += Rest is ['+', '=', ..] ? 2 : Math.Max(1, LengthOfName());
                    break;
            }

            previous = start..at;
        }
    }

    private void ReadString(ReadOnlySpan<char> previous, int templateDepth)
    {
        var call = previous is "(" or "," && brackets.TryPeek(out var bracket) ? bracket : default;
        var piece = new JavaString("")
        {
            IsOpenBefore = previous is "+" or "+=",
            Method = call.Method is { } name ? source[name] : null,
            Argument = call.Argument,
        };
        var (text, start) = (new StringBuilder(), at);
        var quotes = Rest.StartsWith(BlockQuotes) ? BlockQuotes : "\"";
        at += quotes.Length;
        while (at < source.Length && !Rest.StartsWith(quotes) && (quotes == BlockQuotes || source[at] != '\n'))
        {
            if (isKotlin && Rest is ['$', var next, ..] && (next is '{' or '_' || char.IsLetter(next)))
            {
                Add(piece with { IsOpenAfter = true }, text, start, at);
                SkipTemplate(templateDepth);
                (piece, start) = (new JavaString("") { IsOpenBefore = true }, at);
            }
            else
            {
                text.Append(source[at] == '\\' && !(isKotlin && quotes == BlockQuotes) ? ReadEscape() : source[at++]);
            }
        }

        at += Rest.StartsWith(quotes) ? quotes.Length : 0;
        var end = at;
        SkipBlanks();
        Add(piece with { IsOpenAfter = Rest is ['+', ..], HasNextArgument = Rest is [',', ..] }, text, start, end);
    }

    private void Add(JavaString piece, StringBuilder text, int start, int end)
    {
        if (text.Length > 0)
        {
            strings.Add(piece with { Text = text.ToString(), Span = (start, end) });
            text.Clear();
        }
    }

    private void SkipTemplate(int templateDepth)
    {
        at++;
        if (source[at] != '{')
        {
            at += LengthOfName();
        }
        else if (templateDepth < DeepestTemplate)
        {
            at++;
            ReadCode(templateDepth + 1);
        }
    }

    private char ReadEscape()
    {
        if (
            Rest is [_, 'u', _, _, _, _, ..]
            && ushort.TryParse(Rest[2..6], NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var unit)
        )
        {
            at += 6;
            return (char)unit;
        }

        at = Math.Min(source.Length, at + 2);
        return source[at - 1] switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            's' => ' ',
            var other => other,
        };
    }

    /// <summary>Only a character that could be taken for a quote or a bracket needs passing over.</summary>
    private void SkipCharacter() =>
        at += Rest switch
        {
            [_, '\\', 'u', _, _, _, _, '\'', ..] => 8,
            [_, '\\', _, '\'', ..] => 4,
            [_, _, '\'', ..] => 3,
            _ => 1,
        };

    /// <summary>Passes over spaces and comments. False at the end of the file.</summary>
    private bool SkipBlanks()
    {
        while (at < source.Length)
        {
            if (Rest is ['/', '/' or '*', ..])
            {
                var closing = Rest[1] == '/' ? "\n" : "*/";
                var end = source.IndexOf(closing, at + 2, StringComparison.Ordinal);
                at = end < 0 ? source.Length : end + closing.Length;
            }
            else if (char.IsWhiteSpace(source[at]))
            {
                at++;
            }
            else
            {
                return true;
            }
        }

        return false;
    }

    private int LengthOfName()
    {
        var end = at;
        while (end < source.Length && IsInName(source[end]))
        {
            end++;
        }

        return end - at;
    }

    private readonly record struct Bracket(Range? Method, int Argument);
}
