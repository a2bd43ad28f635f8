using System.Buffers.Text;
using AssetGen.Diagnostics;

namespace AssetGen.Formats.Prefabs;

/// <summary>
/// Reads JSON as MongoDB's BSON library does, which is what the server reads prefabs with. That library writes and
/// reads <c>NaN</c>, and takes single quotes, bare keys, and a comma that is missing or trails. System.Text.Json has
/// no such mode, and would call a prefab broken that the game loads.
/// </summary>
internal sealed class BsonTextReader(Stream stream, SourceFile file)
{
    private readonly BsonTextScanner scanner = new(stream, file);
    private bool followsValue;
    private int depth;

    /// <summary>The first token of the value that the reader stands at, or the bracket that it has just closed.</summary>
    public BsonToken Token => scanner.Token;

    public ReadOnlySpan<char> Text => scanner.Text;

    public SourcePosition Place => scanner.Place;

    /// <summary>Null unless the value is a whole number of 32 bits. To the game, <c>1.0</c> is none.</summary>
    public int? Whole =>
        Token == BsonToken.Word
        && Utf8Parser.TryParse(scanner.Bytes, out int value, out var length)
        && length == scanner.Bytes.Length
            ? value
            : null;

    /// <summary>Moves to the object that is the whole file. The game reads nothing after that object.</summary>
    public void ReadRoot()
    {
        if (scanner.Read() != BsonToken.StartObject)
        {
            throw scanner.Fault(Token == BsonToken.End ? "the file is empty" : "the file holds no JSON object");
        }

        EnterValue();
    }

    /// <summary>Moves to an object's next key, after which <see cref="ReadValue"/> is due. False at the object's end.</summary>
    public bool ReadKey()
    {
        if (!ReadEntry(BsonToken.EndObject))
        {
            return false;
        }

        return Token is BsonToken.String or BsonToken.Word ? true : throw Expected("a key or '}'");
    }

    public void ReadValue()
    {
        if (scanner.Read() != BsonToken.Colon)
        {
            throw Expected("':'");
        }

        scanner.Read();
        EnterValue();
    }

    /// <summary>Moves to a list's next value. False at the list's end.</summary>
    public bool ReadItem()
    {
        if (!ReadEntry(BsonToken.EndArray))
        {
            return false;
        }

        EnterValue();
        return true;
    }

    /// <summary>Moves to the end of the value that the reader stands at.</summary>
    public void Skip()
    {
        if (Token == BsonToken.StartObject)
        {
            while (ReadKey())
            {
                ReadValue();
                Skip();
            }
        }
        else if (Token == BsonToken.StartArray)
        {
            while (ReadItem())
            {
                Skip();
            }
        }
    }

    private static bool IsValue(ReadOnlySpan<byte> word) =>
        (Utf8Parser.TryParse(word, out int _, out var digits) && digits == word.Length)
        || (Utf8Parser.TryParse(word, out double _, out var length) && length == word.Length)
        || word.SequenceEqual("true"u8)
        || word.SequenceEqual("false"u8)
        || word.SequenceEqual("null"u8)
        || word.SequenceEqual("undefined"u8);

    private bool ReadEntry(BsonToken closing)
    {
        if (scanner.Read() == BsonToken.Comma && followsValue)
        {
            scanner.Read();
        }

        if (Token != closing)
        {
            return true;
        }

        depth--;
        followsValue = true;
        return false;
    }

    private void EnterValue()
    {
        followsValue = Token is not (BsonToken.StartObject or BsonToken.StartArray);
        if (followsValue && Token != BsonToken.String && !(Token == BsonToken.Word && IsValue(scanner.Bytes)))
        {
            throw Expected("a value");
        }

        if (!followsValue && ++depth > JsonFile.MaxDepth)
        {
            throw scanner.Fault($"lists and objects are nested more than {JsonFile.MaxDepth} deep");
        }
    }

    private BsonTextException Expected(string wanted) =>
        scanner.Fault(Token == BsonToken.End ? "the file ends too soon" : $"broken JSON: {wanted} is expected here");
}
