using System.Globalization;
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

    /// <summary>Where keys go on after the root's closing brace. The server never reads them.</summary>
    public SourcePosition? UnreadKeys { get; private set; }

    public SourcePosition Start => origin?.Start ?? Source.Start;

    public bool IsGenerated => origin is not null;

    private SourceFile Source => field ??= SourceFile.FromUtf8(Path, bytes);

    /// <summary>
    /// Null after a fault is reported. The positions of a generated file lead to its origin.
    /// A lenient reading passes over comments and a byte-order mark, as the loader of NPC roles does.
    /// The server's loaders also stop at the root's closing brace, whatever follows it.
    /// </summary>
    public static JsonFile? Read(
        string path,
        byte[] bytes,
        DiagnosticBag diagnostics,
        Origin? origin = null,
        bool isLenient = false,
        bool stopsAtEnd = false
    )
    {
        var file = new JsonFile(path, bytes, origin);
        if (LfsPointer.Is(bytes))
        {
            diagnostics.Report(Codes.BadJson, file.Start, $"the file {LfsPointer.Fault}", LfsPointer.Cure);
            return null;
        }

        if (file.Parse(isLenient, stopsAtEnd) is not var (position, message))
        {
            return file;
        }

        diagnostics.Report(
            Codes.BadJson,
            position,
            message,
            hint: IsPlainUtf8(bytes) || (isLenient && Utf8.IsValid(bytes))
                ? null
                : "Save it as UTF-8 without a byte-order mark.",
            fix: origin is null ? file.FindSyntaxFix(isLenient) : null
        );
        return null;
    }

    /// <summary>Whether one value of a file is another or lies inside it.</summary>
    public static bool IsWithin(JsonElement inner, JsonElement outer) =>
        inner.ValueKind != JsonValueKind.Undefined
        && outer.ValueKind != JsonValueKind.Undefined
        && JsonMarshal.GetRawUtf8Value(outer) is var around
        && JsonMarshal.GetRawUtf8Value(inner) is var part
        && around.Overlaps(part)
        && part.Length <= around.Length;

    public SourcePosition PositionOf(JsonElement value) => Trace(value).Position;

    public SourcePosition PositionOf(JsonProperty key) => Trace(key.Value, isKey: true).Position;

    /// <summary>Where an author wrote a value of this file, or the key that it stands under.</summary>
    public Trace Trace(JsonElement value, bool isKey = false)
    {
        if (!IsWithin(value, Root))
        {
            return new(Start);
        }

        var steps = origin is null && !isKey ? [] : StepsTo(value);
        var entry = isKey && steps is [.., { IsKey: true } last] ? last : null;
        if (origin is not null)
        {
            var isScalar = value.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array);
            var text = entry?.Name ?? (isScalar ? value.Text ?? value.GetRawText() : null);
            return origin.OfJson(new(steps.ConvertAll(step => step.Name), text, IsKey: entry is not null));
        }

        var (start, end) = entry is null ? BytesOf(value) : BytesOf(entry.Entry);
        return new(AtByte(start).To(AtByte(end)), IsExact: true);
    }

    /// <summary>The keys that lead to a value, like <c>nodes.shape.size</c>.</summary>
    public string PathOf(JsonElement value) =>
        StepsTo(value).FindAll(step => step.IsKey) is [_, ..] keys
            ? string.Join('.', keys.Select(key => key.Name))
            : "the top";

    /// <summary>The keys and the lists' indexes that lead to a value.</summary>
    public string[] KeysTo(JsonElement value) => [.. StepsTo(value).Select(step => step.Name)];

    /// <summary>The offsets of a value's first byte and of the one after its last. A string includes its quotes.</summary>
    public (int Start, int End) BytesOf(JsonElement value) => BytesOf(JsonMarshal.GetRawUtf8Value(value));

    /// <summary>As for a value, the offsets of a key with its quotes.</summary>
    public (int Start, int End) BytesOf(JsonProperty key)
    {
        // An empty key is a slice of no bytes, which lies nowhere, so the quotes are looked for before the value.
        var length = JsonMarshal.GetRawUtf8PropertyName(key).Length;
        var closing =
            length > 0
                ? BytesOf(JsonMarshal.GetRawUtf8PropertyName(key)).End
                : bytes.AsSpan(0, BytesOf(key.Value).Start).LastIndexOf((byte)'"');
        return (closing - length - 1, closing + 1);
    }

    /// <summary>The document is a view of <see cref="bytes"/>, so where a slice lies in memory is its offset.</summary>
    private (int Start, int End) BytesOf(ReadOnlySpan<byte> slice) =>
        bytes.AsSpan().Overlaps(slice, out var offset) ? (offset, offset + slice.Length) : (0, 0);

    private List<Step> StepsTo(JsonElement value)
    {
        List<Step> steps = [];
        for (var at = Root; !IsWithin(at, value); )
        {
            if (at.ValueKind == JsonValueKind.Object)
            {
                var entries = at.EnumerateObject();
                while (entries.MoveNext() && !IsWithin(value, entries.Current.Value)) { }

                steps.Add(new(entries.Current.Name, IsKey: true, entries.Current));
                at = entries.Current.Value;
                continue;
            }

            var (items, index) = (at.EnumerateArray(), 0);
            while (items.MoveNext() && !IsWithin(value, items.Current))
            {
                index++;
            }

            steps.Add(new(index.ToString(CultureInfo.InvariantCulture), IsKey: false, default));
            at = items.Current;
        }

        return steps;
    }

    private SourcePosition AtByte(int offset) =>
        Source.AtOffset(Encoding.UTF8.GetCharCount(bytes, 0, Math.Min(offset, bytes.Length)));

    private (SourcePosition, string)? Parse(bool isLenient, bool stopsAtEnd)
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

        var options = new JsonDocumentOptions { MaxDepth = MaxDepth, CommentHandling = comments };
        var end = bytes.Length;
        try
        {
            Root = JsonDocument.Parse(bytes.AsMemory(start), options).RootElement;
        }
        catch (JsonException) when (stopsAtEnd && LengthOfFirstObject(bytes.AsSpan(start), comments) is { } length)
        {
            end = start + length;
            Root = JsonDocument.Parse(bytes.AsMemory(start..end), options).RootElement;
            if (bytes.AsSpan(end).Contains((byte)'"'))
            {
                UnreadKeys = origin?.Start ?? AtByte(end - 1);
            }
        }
        catch (JsonException failure)
        {
            var (offset, message) = Describe(failure);
            return (origin?.Start ?? AtByte(offset), message);
        }

        return Root.ValueKind != JsonValueKind.Object ? (Start, "the file holds no JSON object")
            : FindHalfCharacter(start, end) is { } half ? (AtByte(half), "a \\u escape holds half of a character")
            : null;
    }

    private static bool IsPlainUtf8(byte[] bytes) =>
        bytes is not [0xEF, 0xBB, 0xBF, ..] && Utf8.IsValid(bytes) && !bytes.Contains((byte)0);

    /// <summary>Null where the text does not start with a whole, sound object.</summary>
    private static int? LengthOfFirstObject(ReadOnlySpan<byte> text, JsonCommentHandling comments)
    {
        var reader = new Utf8JsonReader(
            text,
            new JsonReaderOptions { MaxDepth = MaxDepth, CommentHandling = comments }
        );
        try
        {
            return reader.Read() && reader.TokenType == JsonTokenType.StartObject && reader.TrySkip()
                ? (int)reader.BytesConsumed
                : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private Fix? FindSyntaxFix(bool isLenient) =>
        (isLenient ? null : SyntaxFixes.RemoveByteOrderMark(Path, bytes))
        ?? (Utf8.IsValid(bytes) ? SyntaxFixes.RemoveTrailingCommas(Source, bytes) : null);

    private int OffsetOf(JsonException failure)
    {
        var offset = 0;
        for (var line = 0; line < failure.LineNumber; line++)
        {
            offset += bytes.AsSpan(offset).IndexOf((byte)'\n') + 1;
        }

        return offset + (int)(failure.BytePositionInLine ?? 0);
    }

    /// <summary>The reader stops at the bracket after a trailing comma, and names a character by its first byte alone.</summary>
    private (int Offset, string Message) Describe(JsonException failure)
    {
        var offset = Math.Min(OffsetOf(failure), bytes.Length);
        var before = bytes.AsSpan(0, offset).TrimEnd(" \t\r\n"u8);
        Rune.DecodeFromUtf8(bytes.AsSpan(offset), out var found, out var length);
        if (found.Value is '}' or ']' && before.EndsWith((byte)','))
        {
            return (before.Length - 1, "a comma follows the last entry");
        }

        var message =
            found.Value == '/' ? "JSON has no comments; use a \"$Comment\" key"
            : bytes.AsSpan().Trim(" \t\r\n"u8).IsEmpty ? "the file is empty"
            : length > 1
                ? $"broken JSON: '{found}' (U+{found.Value:X4}) cannot stand here; use plain quotes, signs and spaces"
            : "broken JSON: " + failure.Message.Split(" LineNumber:")[0];
        return (offset, message);
    }

    /// <summary>A lone surrogate parses, but reading its string throws; so it is found once, here.</summary>
    private int? FindHalfCharacter(int start, int end)
    {
        if (bytes.AsSpan().IndexOf("\\u"u8) < 0)
        {
            return null;
        }

        var reader = new Utf8JsonReader(
            bytes.AsSpan(start..end),
            new JsonReaderOptions { MaxDepth = MaxDepth, CommentHandling = JsonCommentHandling.Skip }
        );
        try
        {
            while (reader.Read())
            {
                if (reader.ValueIsEscaped)
                {
                    reader.GetString();
                }
            }

            return null;
        }
        catch (InvalidOperationException)
        {
            return start + (int)reader.TokenStartIndex;
        }
    }

    /// <summary>A key, or a list's index, on the way to a value.</summary>
    private sealed record Step(string Name, bool IsKey, JsonProperty Entry);
}
