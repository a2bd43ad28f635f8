namespace AssetGen.Editing.Json;

/// <summary>A value of half-typed JSON.</summary>
/// <param name="Start">The string or the word, or the bracket that opens an object or a list.</param>
/// <param name="Entries">What an object or a list holds; null for any other value.</param>
internal sealed record LooseValue(JsonToken Start, List<LooseEntry>? Entries = null)
{
    public bool IsObject { get; init; }

    /// <summary>Whether the cursor is on it, or on anything inside it.</summary>
    public bool HoldsCursor { get; init; }
}

/// <param name="Key">Null in a list.</param>
/// <param name="HasColon">Whether a colon follows the key.</param>
/// <param name="Value">Null where none is written yet.</param>
internal sealed record LooseEntry(JsonToken? Key, bool HasColon, LooseValue? Value);

/// <summary>Reads the structure of JSON whose commas, colons, quotes, values and closing brackets may all be missing.</summary>
internal sealed class LooseJson
{
    /// <summary>Nothing that deep has a type, and the stack stays small.</summary>
    private const int Deepest = 250;

    private const char End = '\0';
    private const char Scalar = '"';

    private readonly string text;
    private readonly List<JsonToken> tokens;
    private int next;

    public LooseJson(string text, int cursor)
    {
        var scanner = new JsonScanner(text, cursor);
        (this.text, tokens, AtCursor) = (text, scanner.Tokens, scanner.AtCursor);
        while (Peek() is not ('{' or End))
        {
            next++;
        }

        Root = Peek() == End ? null : ReadValue(depth: 0);
    }

    /// <summary>Null where the text has no object yet.</summary>
    public LooseValue? Root { get; }

    /// <summary>Null in a comment.</summary>
    public JsonToken? AtCursor { get; }

    /// <summary>The entry whose key or value the cursor is on; null outside the root.</summary>
    public LooseEntry? EntryAtCursor { get; private set; }

    /// <summary>Whether another entry follows the cursor's with no comma between them.</summary>
    public bool LacksComma { get; private set; }

    /// <summary>Where a comma is missing between the entry before and the one that starts at the cursor; else null.</summary>
    public int? MissingCommaBefore { get; private set; }

    private bool IsAtKey => Peek() == Scalar && Peek(1) == ':';

    private bool IsAtItem => Peek() is Scalar or '{' or '[' && !IsAtKey;

    private char Peek(int ahead = 0) =>
        next + ahead >= tokens.Count ? End
        : tokens[next + ahead] is { Kind: JsonTokenKind.Sign } sign ? text[sign.Range.Start]
        : Scalar;

    private LooseValue ReadValue(int depth)
    {
        var (sign, start) = (Peek(), tokens[next++]);
        if (sign == Scalar)
        {
            return new(start) { HoldsCursor = start == AtCursor };
        }

        if (depth > Deepest)
        {
            next = tokens.Count;
        }

        var before = EntryAtCursor;
        var entries = sign == '{' ? ReadEntries(depth + 1) : ReadItems(depth + 1);
        return new(start, entries)
        {
            IsObject = sign == '{',
            HoldsCursor = before is null && EntryAtCursor is not null,
        };
    }

    /// <summary>A square bracket ends an inner object too, and is left for the list around it.</summary>
    private List<LooseEntry> ReadEntries(int depth)
    {
        List<LooseEntry> entries = [];
        while (Peek() is not (End or '}') && (Peek() != ']' || depth == 1))
        {
            if (Peek() == Scalar)
            {
                NoteCommaBefore();
                entries.Add(Note(ReadEntry(depth)));
            }
            else if (Peek() is '{' or '[')
            {
                entries.Add(new(Key: null, HasColon: false, ReadValue(depth)));
            }
            else
            {
                next++;
            }
        }

        next += Peek() == '}' ? 1 : 0;
        return entries;
    }

    private LooseEntry ReadEntry(int depth)
    {
        var key = tokens[next++];
        var hasColon = Peek() == ':';
        next += hasColon ? 1 : 0;
        var hasValue = Peek() is '{' or '[' || (hasColon && Peek() == Scalar && !IsAtKey);
        return new(key, hasColon, hasValue ? ReadValue(depth) : null);
    }

    /// <summary>A key or a brace belongs to the object around the list, so the list ends there.</summary>
    private List<LooseEntry> ReadItems(int depth)
    {
        List<LooseEntry> items = [];
        while (Peek() is not (End or ']' or '}') && !IsAtKey)
        {
            if (Peek() is ',' or ':')
            {
                next++;
            }
            else
            {
                NoteCommaBefore();
                items.Add(Note(new(Key: null, HasColon: false, ReadValue(depth))));
            }
        }

        next += Peek() == ']' ? 1 : 0;
        return items;
    }

    private void NoteCommaBefore()
    {
        if (tokens[next] == AtCursor && Peek(-1) is Scalar or '}' or ']')
        {
            MissingCommaBefore = tokens[next - 1].Range.End;
        }
    }

    private LooseEntry Note(LooseEntry entry)
    {
        if (AtCursor is not null && (entry.Key == AtCursor || entry.Value?.Start == AtCursor))
        {
            (EntryAtCursor, LacksComma) = (entry, entry.Key is null ? IsAtItem : Peek() == Scalar);
        }

        return entry;
    }
}
