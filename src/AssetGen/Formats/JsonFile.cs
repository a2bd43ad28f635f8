using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using AssetGen.Diagnostics;

namespace AssetGen.Formats;

/// <summary>One of the game's JSON files, parsed as strictly as the game parses it, with a position for each value.</summary>
internal sealed class JsonFile
{
    /// <summary>A model of 255 nodes, each the child of the last, is two levels a node.</summary>
    public const int MaxDepth = 600;

    private readonly byte[] bytes;
    private readonly Origin? origin;

    private JsonFile(string path, byte[] bytes, Origin? origin) =>
        (Path, this.bytes, this.origin) = (path, bytes, origin);

    public string Path { get; }

    /// <summary>Always an object.</summary>
    public JsonElement Root { get; private set; }

    public SourcePosition Start => origin?.Invoke() ?? Source.Start;

    private SourceFile Source => field ??= SourceFile.FromUtf8(Path, bytes);

    /// <summary>
    /// Null after a fault is reported. The positions of a generated file lead to its origin.
    /// A lenient reading passes over comments and a byte-order mark, as the loader of NPC roles does.
    /// </summary>
    public static JsonFile? Read(
        string path,
        byte[] bytes,
        DiagnosticBag diagnostics,
        Origin? origin = null,
        bool isLenient = false
    )
    {
        var file = new JsonFile(path, bytes, origin);
        if (LfsPointer.Is(bytes))
        {
            diagnostics.Report(Codes.BadJson, file.Start, $"the file {LfsPointer.Fault}", LfsPointer.Cure);
            return null;
        }

        if (file.Parse(isLenient) is not var (position, message))
        {
            return file;
        }

        diagnostics.Report(Codes.BadJson, position, message);
        return null;
    }

    public SourcePosition PositionOf(JsonElement value) =>
        origin?.Invoke(value.ValueKind is JsonValueKind.String or JsonValueKind.Number ? value.ToString() : null)
        ?? PositionOf(JsonMarshal.GetRawUtf8Value(value));

    public SourcePosition PositionOf(JsonProperty key) =>
        origin?.Invoke(key.Name) ?? PositionOf(JsonMarshal.GetRawUtf8PropertyName(key));

    /// <summary>The keys that lead to a value, like <c>nodes.shape.size</c>.</summary>
    public string PathOf(JsonElement value)
    {
        List<string> keys = [];
        for (var at = Root; !IsWithin(at, value); )
        {
            var entry = at.Properties.FirstOrDefault(entry => IsWithin(value, entry.Value));
            keys.AddRange(at.ValueKind == JsonValueKind.Object ? [entry.Name] : []);
            at = at.ValueKind == JsonValueKind.Object ? entry.Value : at.Items.First(item => IsWithin(value, item));
        }

        return keys is [] ? "the top" : string.Join('.', keys);

        static bool IsWithin(JsonElement inner, JsonElement outer) =>
            JsonMarshal.GetRawUtf8Value(outer) is var around
            && JsonMarshal.GetRawUtf8Value(inner) is var part
            && around.Overlaps(part)
            && part.Length <= around.Length;
    }

    /// <summary>The document is a view of <see cref="bytes"/>, so where a slice lies in memory is its offset.</summary>
    private SourcePosition PositionOf(ReadOnlySpan<byte> slice) =>
        bytes.AsSpan().Overlaps(slice, out var offset) ? AtByte(offset) : Source.Start;

    private SourcePosition AtByte(int offset) =>
        Source.AtOffset(Encoding.UTF8.GetCharCount(bytes, 0, Math.Min(offset, bytes.Length)));

    private (SourcePosition, string)? Parse(bool isLenient)
    {
        var start = bytes is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
        var comments = isLenient ? JsonCommentHandling.Skip : JsonCommentHandling.Disallow;
        if (start > 0 && !isLenient)
        {
            return (Start, "the file starts with a byte-order mark");
        }

        if (!Utf8.IsValid(bytes) || bytes.Contains((byte)0))
        {
            return (Start, "the file is not saved as UTF-8");
        }

        try
        {
            Root = JsonDocument
                .Parse(
                    bytes.AsMemory(start),
                    new JsonDocumentOptions { MaxDepth = MaxDepth, CommentHandling = comments }
                )
                .RootElement;
        }
        catch (JsonException failure)
        {
            var offset = OffsetOf(failure);
            return (origin?.Invoke() ?? AtByte(offset), Describe(failure, offset));
        }

        return Root.ValueKind != JsonValueKind.Object ? (Start, "the file holds no JSON object")
            : FindHalfCharacter(start) is { } half ? (AtByte(half), "a \\u escape holds half of a character")
            : null;
    }

    private int OffsetOf(JsonException failure)
    {
        var offset = 0;
        for (var line = 0; line < failure.LineNumber; line++)
        {
            offset += bytes.AsSpan(offset).IndexOf((byte)'\n') + 1;
        }

        return offset + (int)(failure.BytePositionInLine ?? 0);
    }

    private string Describe(JsonException failure, int offset) =>
        bytes.ElementAtOrDefault(offset) == '/' ? "JSON has no comments; use a \"$Comment\" key"
        : failure.Message.Contains("trailing comma", StringComparison.Ordinal) ? "a comma follows the last entry"
        : bytes.AsSpan().Trim(" \t\r\n"u8).IsEmpty ? "the file is empty"
        : "broken JSON: " + failure.Message.Split(" LineNumber:")[0];

    /// <summary>A lone surrogate parses, but reading its string throws; so it is found once, here.</summary>
    private int? FindHalfCharacter(int start)
    {
        if (bytes.AsSpan().IndexOf("\\u"u8) < 0)
        {
            return null;
        }

        var reader = new Utf8JsonReader(
            bytes.AsSpan(start),
            new JsonReaderOptions { MaxDepth = MaxDepth, CommentHandling = JsonCommentHandling.Skip }
        );
        try
        {
            while (reader.Read())
            {
                _ = reader.ValueIsEscaped ? reader.GetString() : null;
            }

            return null;
        }
        catch (InvalidOperationException)
        {
            return start + (int)reader.TokenStartIndex;
        }
    }
}
