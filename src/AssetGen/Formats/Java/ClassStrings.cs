using System.Buffers.Binary;
using System.Text;

namespace AssetGen.Formats.Java;

/// <summary>Reads the string constants of a compiled class, from its constant pool (JVM specification, 4.4).</summary>
internal static class ClassStrings
{
    private const int HeaderBytes = 10;
    private const byte Utf8Tag = 1;
    private const byte LongTag = 5;
    private const byte DoubleTag = 6;
    private const byte StringTag = 8;

    /// <summary>Since Java 9, <c>"a" + b</c> compiles to one constant that has these marks where the values go.</summary>
    private static readonly char[] ValueMarks = ['\u0001', '\u0002'];

    private static ReadOnlySpan<byte> Magic => [0xCA, 0xFE, 0xBA, 0xBE];

    /// <summary>Null where the bytes are no class, or its pool is damaged.</summary>
    public static List<JavaString>? Read(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < HeaderBytes || !bytes.StartsWith(Magic))
        {
            return null;
        }

        var count = BinaryPrimitives.ReadUInt16BigEndian(bytes[(HeaderBytes - 2)..]);
        Dictionary<int, Range> texts = [];
        List<int> constants = [];
        for (int index = 1, at = HeaderBytes; index < count; index++)
        {
            // Every entry has a tag and at least two more bytes.
            if (bytes.Length - at < 3)
            {
                return null;
            }

            var (tag, operand) = (bytes[at], BinaryPrimitives.ReadUInt16BigEndian(bytes[(at + 1)..]));
            if (LengthOf(tag, operand) is not { } length || length > bytes.Length - at)
            {
                return null;
            }

            switch (tag)
            {
                case Utf8Tag:
                    texts[index] = (at + 3)..(at + length);
                    break;
                case StringTag:
                    constants.Add(operand);
                    break;
                case LongTag or DoubleTag:
                    // A number of eight bytes takes two places in the pool.
                    index++;
                    break;
            }

            at += length;
        }

        List<JavaString> strings = [];
        foreach (var index in constants)
        {
            // Each text is taken once, so that many constants that share a long one cost no more than the file's size.
            if (texts.Remove(index, out var range))
            {
                AddPieces(Decode(bytes[range]), strings);
            }
        }

        return strings;
    }

    private static int? LengthOf(byte tag, int operand) =>
        tag switch
        {
            Utf8Tag => 3 + operand,
            7 or StringTag or 16 or 19 or 20 => 3,
            15 => 4,
            3 or 4 or 9 or 10 or 11 or 12 or 17 or 18 => 5,
            LongTag or DoubleTag => 9,
            _ => null,
        };

    private static void AddPieces(string constant, List<JavaString> strings)
    {
        var pieces = constant.Split(ValueMarks);
        for (var i = 0; i < pieces.Length; i++)
        {
            if (pieces[i] != "")
            {
                strings.Add(new(pieces[i]) { IsOpenBefore = i > 0, IsOpenAfter = i < pieces.Length - 1 });
            }
        }
    }

    /// <summary>A class encodes each UTF-16 unit by itself, surrogates and zero too, which true UTF-8 forbids.</summary>
    private static string Decode(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder(bytes.Length);
        while (!bytes.IsEmpty)
        {
            var (unit, length) = bytes switch
            {
                [< 0x80 and var only, ..] => (only, 1),
                [>= 0xC0 and < 0xE0 and var first, var last, ..] => ((first & 0x1F) << 6 | last & 0x3F, 2),
                [>= 0xE0 and < 0xF0 and var first, var middle, var last, ..] => (
                    (first & 0x0F) << 12 | (middle & 0x3F) << 6 | last & 0x3F,
                    3
                ),
                _ => (0xFFFD, 1),
            };
            text.Append((char)unit);
            bytes = bytes[length..];
        }

        return text.ToString();
    }
}
