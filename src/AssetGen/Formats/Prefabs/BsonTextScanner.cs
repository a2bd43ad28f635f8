using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;
using AssetGen.Diagnostics;

namespace AssetGen.Formats.Prefabs;

internal enum BsonToken
{
    End,
    StartObject,
    EndObject,
    StartArray,
    EndArray,
    Colon,
    Comma,
    String,

    /// <summary>A number, a literal such as <c>true</c>, or a key without quotes.</summary>
    Word,
}

/// <summary>The text is broken at a place, and nothing after that can be read.</summary>
internal sealed class BsonTextException(SourcePosition position, string message) : FormatException(message)
{
    public SourcePosition Position => position;
}

/// <summary>Cuts a stream into the tokens of <see cref="BsonTextReader"/>, and holds little more than one of them.</summary>
internal sealed class BsonTextScanner(Stream stream, SourceFile file)
{
    /// <summary>No id or path comes near this length, so a longer text is cut off.</summary>
    private const int LongestText = 256;

    private const int LongestToken = 4 << 20;

    private static readonly SearchValues<byte> Spaces = SearchValues.Create(" \t\r\n\f\v"u8);

    private static readonly SearchValues<byte> WordLetters = SearchValues.Create(
        "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_$+-."u8
    );

    private readonly char[] text = new char[LongestText];
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int next;
    private int filled;
    private bool hasEscapes;

    /// <summary>The offset in the buffer that <see cref="line"/> and <see cref="column"/> stand for.</summary>
    private int counted;
    private int line = 1;
    private int column = 1;

    public BsonToken Token { get; private set; }

    /// <summary>The token's bytes. They are valid until the next token is read.</summary>
    public ReadOnlySpan<byte> Bytes => buffer.AsSpan(start, next - start);

    /// <summary>A word, or a string without its quotes and escapes. It is valid until it is asked for again.</summary>
    public ReadOnlySpan<char> Text
    {
        get
        {
            Utf8.ToUtf16(Token == BsonToken.String ? Bytes[1..^1] : Bytes, text, out _, out var length);
            return text.AsSpan(0, hasEscapes ? Unescape(text.AsSpan(0, length)) : length);
        }
    }

    public SourcePosition Place
    {
        get
        {
            CountUpToToken();
            return file.At(line, column).To(file.At(line, column + Encoding.UTF8.GetCharCount(Bytes)));
        }
    }

    public BsonToken Read()
    {
        hasEscapes = false;
        if (!SkipSpaces())
        {
            return Token = BsonToken.End;
        }

        return Token = buffer[next++] switch
        {
            (byte)'{' => BsonToken.StartObject,
            (byte)'}' => BsonToken.EndObject,
            (byte)'[' => BsonToken.StartArray,
            (byte)']' => BsonToken.EndArray,
            (byte)':' => BsonToken.Colon,
            (byte)',' => BsonToken.Comma,
            (byte)'"' or (byte)'\'' => ReadString(),
            var first when WordLetters.Contains(first) => ReadWord(),
            _ => throw Fault(DescribeStray()),
        };
    }

    public BsonTextException Fault(string message) => new(Place, message);

    /// <summary>Half of a surrogate pair cannot be printed, so each becomes the replacement character.</summary>
    private static int Unescape(Span<char> letters)
    {
        var length = 0;
        for (var at = 0; at < letters.Length; at++)
        {
            var letter = letters[at];
            if (letter == '\\' && at + 1 < letters.Length)
            {
                letter = letters[++at];
                if (letter == 'u' && letters.Length - at > 4)
                {
                    var digits = letters.Slice(at + 1, 4);
                    letter = (char)int.Parse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
                    letter = char.IsSurrogate(letter) ? '\uFFFD' : letter;
                    at += 4;
                }
                else if ("bfnrt".IndexOf(letter) is >= 0 and var control)
                {
                    letter = "\b\f\n\r\t"[control];
                }
            }

            letters[length++] = letter;
        }

        return length;
    }

    private bool SkipSpaces()
    {
        if (next < filled && buffer[next] > ' ')
        {
            start = next;
            return true;
        }

        do
        {
            if (buffer.AsSpan(next, filled - next).IndexOfAnyExcept(Spaces) is >= 0 and var spaces)
            {
                start = next += spaces;
                return true;
            }

            start = next = filled;
        } while (Fill());

        return false;
    }

    private BsonToken ReadWord()
    {
        while (HasMore() && WordLetters.Contains(buffer[next]))
        {
            next++;
        }

        return BsonToken.Word;
    }

    private BsonToken ReadString()
    {
        var quote = buffer[start];
        while (HasMore())
        {
            var stop = buffer.AsSpan(next, filled - next).IndexOfAny(quote, (byte)'\\');
            if (stop < 0)
            {
                next = filled;
                continue;
            }

            next += stop + 1;
            if (buffer[next - 1] == quote)
            {
                return Utf8.IsValid(Bytes) ? BsonToken.String : throw Fault("the file is not saved as UTF-8");
            }

            ReadEscape();
        }

        throw Fault("the file ends in the middle of a string");
    }

    private void ReadEscape()
    {
        hasEscapes = true;
        var letter = HasMore() ? (char)buffer[next++] : '"';
        var isSound = "\"'\\/bfnrtu".Contains(letter);
        for (var digit = 0; letter == 'u' && digit < 4 && HasMore(); digit++)
        {
            isSound &= char.IsAsciiHexDigit((char)buffer[next++]);
        }

        if (!isSound)
        {
            throw Fault("this string has a backslash that starts no escape");
        }
    }

    private string DescribeStray() =>
        buffer.AsSpan(start, filled - start) switch
        {
            [0xEF, 0xBB, 0xBF, ..] => "the file starts with a byte-order mark",
            [0 or 0xFE or 0xFF, ..] => "the file is not saved as UTF-8",
            [(byte)'/', ..] => "a prefab cannot have comments",
            _ => "this character has no place in JSON",
        };

    private bool HasMore() => next < filled || Fill();

    /// <summary>Drops all that lies before the token, and reads on. False at the end of the stream.</summary>
    private bool Fill()
    {
        CountUpToToken();
        buffer.AsSpan(start, filled - start).CopyTo(buffer);
        (next, filled, start, counted) = (next - start, filled - start, 0, 0);
        if (filled >= LongestToken)
        {
            throw Fault($"this value runs on for more than {LongestToken >> 20} MB");
        }

        if (filled == buffer.Length)
        {
            Array.Resize(ref buffer, 2 * filled);
        }

        var count = stream.Read(buffer.AsSpan(filled));
        filled += count;
        return count > 0;
    }

    private void CountUpToToken()
    {
        var passed = buffer.AsSpan(counted, start - counted);
        if (passed.LastIndexOf((byte)'\n') is >= 0 and var last)
        {
            (line, column) = (line + passed.Count((byte)'\n'), 1);
            passed = passed[(last + 1)..];
        }

        column += Encoding.UTF8.GetCharCount(passed);
        counted = start;
    }
}
