using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;

namespace AssetGen.Editing.Json;

/// <summary>Half-typed JSON, written out as sound JSON, so that it gets its types from the same code as in a check.</summary>
internal sealed class MendedJson
{
    private readonly string text;
    private readonly LooseJson loose;
    private readonly bool keepsAll;
    private readonly bool blanksCursor;

    /// <param name="text">The text that was read.</param>
    /// <param name="loose">Its structure.</param>
    /// <param name="keepsAll">Otherwise the objects and lists that do not lead to the cursor are left empty.</param>
    /// <param name="blanksCursor">Writes an empty string for the key or the value that is being typed.</param>
    public MendedJson(string text, LooseJson loose, bool keepsAll, bool blanksCursor)
    {
        (this.text, this.loose, this.keepsAll, this.blanksCursor) = (text, loose, keepsAll, blanksCursor);
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            Write(writer, loose.Root);
        }

        Bytes = buffer.WrittenSpan.ToArray();
    }

    public byte[] Bytes { get; }

    /// <summary>The offset just after the value of the entry at the cursor.</summary>
    public int EndOfEntry { get; private set; }

    private void Write(Utf8JsonWriter writer, LooseValue? value)
    {
        if (value is null)
        {
            writer.WriteNullValue();
        }
        else if (value.Entries is null)
        {
            WriteScalar(writer, value.Start);
        }
        else if (value.IsObject)
        {
            writer.WriteStartObject();
            WriteEntries(writer, value, value.Entries);
            writer.WriteEndObject();
        }
        else
        {
            writer.WriteStartArray();
            WriteEntries(writer, value, value.Entries);
            writer.WriteEndArray();
        }
    }

    private void WriteEntries(Utf8JsonWriter writer, LooseValue outer, List<LooseEntry> entries)
    {
        foreach (var entry in keepsAll || outer.HoldsCursor ? entries : [])
        {
            if (outer.IsObject)
            {
                writer.WritePropertyName(BytesOf(entry.Key));
            }

            Write(writer, entry.Value);
            if (ReferenceEquals(entry, loose.EntryAtCursor))
            {
                EndOfEntry = (int)writer.BytesCommitted + writer.BytesPending;
            }
        }
    }

    private void WriteScalar(Utf8JsonWriter writer, JsonToken token)
    {
        var word = token.Kind == JsonTokenKind.Word && !IsBlanked(token) ? token.ValueIn(text) : "";
        if (word is "true" or "false" or "null")
        {
            writer.WriteRawValue(word);
        }
        else if (double.TryParse(word, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number))
        {
            writer.WriteNumberValue(number);
        }
        else
        {
            writer.WriteStringValue(BytesOf(token));
        }
    }

    private bool IsBlanked(JsonToken token) => blanksCursor && token == loose.AtCursor;

    /// <summary>Encoding replaces half of a character, which the writer would refuse.</summary>
    private byte[] BytesOf(JsonToken? token) =>
        token is null || IsBlanked(token) ? [] : Encoding.UTF8.GetBytes(token.ValueIn(text));
}
