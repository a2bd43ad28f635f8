using System.Buffers;
using System.Text.Json;

namespace AssetGen.Editing.Json;

internal enum JsonTokenKind
{
    /// <summary>A bracket, a colon or a comma.</summary>
    Sign,
    String,

    /// <summary>A number, <c>true</c>, or anything else that is typed without quotes.</summary>
    Word,
}

/// <param name="Kind">What it is.</param>
/// <param name="Range">All of it, with any quotes.</param>
/// <param name="IsClosed">False for a string that lacks its closing quote.</param>
internal sealed record JsonToken(JsonTokenKind Kind, TextRange Range, bool IsClosed = true)
{
    /// <summary>Without the quotes.</summary>
    public TextRange Content =>
        Kind == JsonTokenKind.String ? new(Range.Start + 1, IsClosed ? Range.End - 1 : Range.End) : Range;

    /// <summary>A string with a broken escape is taken as it is written.</summary>
    public string ValueIn(string text)
    {
        var written = Content.In(text);
        if (Kind != JsonTokenKind.String || !written.Contains('\\'))
        {
            return written;
        }

        try
        {
            return JsonElement.Parse($"\"{written}\"").GetString() ?? written;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException or ArgumentException)
        {
            return written;
        }
    }
}

/// <summary>
/// Splits any text into tokens. Where the cursor stands between them, an empty word is put there, so that the cursor
/// has a place among the keys and values.
/// </summary>
internal sealed class JsonScanner
{
    private const string Signs = "{}[]:,";

    private static readonly SearchValues<char> WordEnds = SearchValues.Create(Signs + "\" \t\r\n");

    private readonly string text;
    private readonly int cursor;
    private bool hasPassedCursor;

    public JsonScanner(string text, int cursor)
    {
        (this.text, this.cursor) = (text, cursor);
        for (var at = 0; at < text.Length; )
        {
            at = char.IsWhiteSpace(text[at]) || text[at] == '\uFEFF' ? at + 1 : Scan(at);
        }

        PassCursor();
    }

    public List<JsonToken> Tokens { get; } = [];

    /// <summary>The string or the word that the cursor touches; null in a comment.</summary>
    public JsonToken? AtCursor { get; private set; }

    /// <summary>Gives the end of what starts at an offset.</summary>
    private int Scan(int start)
    {
        if (start > cursor || (start == cursor && (Signs.Contains(text[start]) || text[start] == '/')))
        {
            PassCursor();
        }

        if (Comments.EndOf(text, start) is { } end)
        {
            hasPassedCursor |= Comments.Holds(text, new(start, end), cursor);
            return end;
        }

        var token =
            text[start] == '"' ? ScanString(start)
            : Signs.Contains(text[start]) ? new(JsonTokenKind.Sign, new(start, start + 1))
            : new(JsonTokenKind.Word, new(start, EndOfWord(start + 1)));
        Tokens.Add(token);
        if (!hasPassedCursor && token.Kind != JsonTokenKind.Sign && token.Range.Touches(cursor))
        {
            (AtCursor, hasPassedCursor) = (token, true);
        }

        return token.Range.End;
    }

    private void PassCursor()
    {
        if (!hasPassedCursor)
        {
            (AtCursor, hasPassedCursor) = (new(JsonTokenKind.Word, new(cursor, cursor)), true);
            Tokens.Add(AtCursor);
        }
    }

    private int EndOfWord(int from) =>
        text.AsSpan(from).IndexOfAny(WordEnds) is >= 0 and var length ? from + length : text.Length;

    /// <summary>
    /// A string ends with its line at the latest. The one that is being typed may seem to end at the quote that opens
    /// the next, so it counts as closed only where something sensible follows.
    /// </summary>
    private JsonToken ScanString(int start)
    {
        var end = Strings.EndOfContent(text, start);
        var isClosed = end < text.Length && text[end] == '"';
        if (start < cursor && cursor <= end && !(isClosed && MayFollowString(text.AsSpan(end + 1))))
        {
            return new(JsonTokenKind.String, new(start, EndOfWord(cursor)), IsClosed: false);
        }

        return new(JsonTokenKind.String, new(start, isClosed ? end + 1 : end), isClosed);
    }

    private static bool MayFollowString(ReadOnlySpan<char> rest) =>
        rest.TrimStart(" \t") is [] or [':' or ',' or '}' or ']' or '\r' or '\n' or '/' or '"', ..];
}
