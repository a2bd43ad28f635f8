using System.Text;
using System.Text.Json;

namespace AssetGen.Formats.Editing;

/// <summary>Finds where each key and value of a JSON text lies. It passes over comments, which NPC roles may have.</summary>
internal sealed class JsonSyntax
{
    private readonly byte[] bytes;
    private int countedBytes;
    private int countedCharacters;

    private JsonSyntax(string text)
    {
        // The reader refuses a byte-order mark, and a space in its place keeps every offset.
        bytes = Encoding.UTF8.GetBytes(text is ['\uFEFF', .. var rest] ? " " + rest : text);
    }

    /// <summary>Null for a text that is not one JSON value.</summary>
    public static SyntaxNode? Parse(string text)
    {
        var syntax = new JsonSyntax(text);
        var reader = new Utf8JsonReader(
            syntax.bytes,
            new() { MaxDepth = JsonFile.MaxDepth, CommentHandling = JsonCommentHandling.Skip }
        );
        try
        {
            var root = reader.Read() ? syntax.ReadValue(ref reader) : null;
            return reader.Read() ? null : root;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private SyntaxNode ReadValue(ref Utf8JsonReader reader)
    {
        var start = OffsetOf(reader.TokenStartIndex);
        if (reader.TokenType is not (JsonTokenType.StartObject or JsonTokenType.StartArray))
        {
            var isString = reader.TokenType == JsonTokenType.String;
            return new(SyntaxKind.Scalar, start, EndOfToken(reader, isString), [])
            {
                Text = isString ? reader.GetString() : Encoding.UTF8.GetString(reader.ValueSpan),
            };
        }

        var kind = reader.TokenType == JsonTokenType.StartObject ? SyntaxKind.Map : SyntaxKind.List;
        List<SyntaxEntry> entries = [];
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray))
        {
            entries.Add(ReadEntry(ref reader, entries.Count));
        }

        return new(kind, start, OffsetOf(reader.TokenStartIndex + 1), entries);
    }

    private SyntaxEntry ReadEntry(ref Utf8JsonReader reader, int index)
    {
        var start = OffsetOf(reader.TokenStartIndex);
        if (reader.TokenType != JsonTokenType.PropertyName)
        {
            return SyntaxEntry.Item(index, start, ReadValue(ref reader));
        }

        var (key, keyEnd) = (reader.GetString() ?? "", EndOfToken(reader, isQuoted: true));
        reader.Read();
        return new(key, start, keyEnd, ReadValue(ref reader));
    }

    private int EndOfToken(in Utf8JsonReader reader, bool isQuoted) =>
        OffsetOf(reader.TokenStartIndex + reader.ValueSpan.Length + (isQuoted ? 2 : 0));

    /// <summary>Offsets are asked for in rising order, so each byte is counted once.</summary>
    private int OffsetOf(long byteOffset)
    {
        countedCharacters += Encoding.UTF8.GetCharCount(bytes, countedBytes, (int)byteOffset - countedBytes);
        countedBytes = (int)byteOffset;
        return countedCharacters;
    }
}
