using AssetGen.Formats.Ui;

namespace AssetGen.Editing.Ui;

internal enum MarkupKind
{
    /// <summary>An element, a property, an enum's value or a number.</summary>
    Word,

    /// <summary><c>@Name</c>, <c>$Import</c> or <c>$Import.@Name</c>, or any start of those.</summary>
    Reference,

    /// <summary>An element's id or a colour, with its <c>#</c>.</summary>
    Hash,

    /// <summary>The key of a text, with its <c>%</c>.</summary>
    Key,
    String,
    Sign,
}

/// <param name="Kind">What it is.</param>
/// <param name="Range">All of it.</param>
/// <param name="Text">As it is written.</param>
/// <param name="StartsLine">Whether a line ends between the token before and this one.</param>
internal sealed record MarkupToken(MarkupKind Kind, TextRange Range, string Text, bool StartsLine)
{
    /// <summary>For a string, whether it has its closing quote.</summary>
    public bool IsClosed { get; init; }

    /// <summary>A string without its quotes, or a key without its <c>%</c>.</summary>
    public TextRange Content =>
        Kind is MarkupKind.String or MarkupKind.Key ? new(Range.Start + 1, Range.End - (IsClosed ? 1 : 0)) : Range;

    public bool Is(string sign) => Kind == MarkupKind.Sign && Text == sign;
}

/// <summary>Splits any text into the tokens of markup. Where the cursor stands between them, an empty word is put there.</summary>
internal sealed class MarkupScanner
{
    private readonly string text;
    private readonly int cursor;
    private bool hasPassedCursor;

    public MarkupScanner(string text, int cursor)
    {
        (this.text, this.cursor) = (text, cursor);
        for (var at = 0; at < text.Length; )
        {
            at = char.IsWhiteSpace(text[at]) || text[at] == '\uFEFF' ? at + 1 : Scan(at);
        }

        PassCursor();
    }

    public List<MarkupToken> Tokens { get; } = [];

    /// <summary>Null in a comment, and between the dots of a spread.</summary>
    public MarkupToken? AtCursor { get; private set; }

    private int Scan(int start)
    {
        var comment = Comments.EndOf(text, start);
        var (kind, end, isClosed) = Measure(start);
        if (start > cursor || (start == cursor && kind == MarkupKind.Sign))
        {
            PassCursor();
        }

        if (comment is { } commentEnd)
        {
            hasPassedCursor |= Comments.Holds(text, new(start, commentEnd), cursor);
            return commentEnd;
        }

        var token = Add(kind, new(start, end), isClosed);
        if (!hasPassedCursor && (kind == MarkupKind.Sign ? cursor < end : token.Range.Touches(cursor)))
        {
            (AtCursor, hasPassedCursor) = (kind == MarkupKind.Sign ? null : token, true);
        }

        return end;
    }

    private (MarkupKind Kind, int End, bool IsClosed) Measure(int start) =>
        text[start] switch
        {
            '"' => MeasureString(start),
            '@' or '$' => (MarkupKind.Reference, EndOfRun(start + 1, IsReferenceLetter), false),
            '#' => (MarkupKind.Hash, EndOfRun(start + 1, UiScanner.IsNameLetter), false),
            '%' => (MarkupKind.Key, EndOfRun(start + 1, UiScanner.IsKeyLetter), false),
            '.' when text.AsSpan(start).StartsWith(UiMember.Spread) => (MarkupKind.Sign, start + 3, false),
            var letter when UiScanner.IsNameLetter(letter) => (MarkupKind.Word, EndOfRun(start, IsWordLetter), false),
            _ => (MarkupKind.Sign, start + 1, false),
        };

    /// <summary>The string that is being typed may seem to end at the quote that opens the next one.</summary>
    private (MarkupKind, int, bool) MeasureString(int start)
    {
        var end = Strings.EndOfContent(text, start);
        var isClosed = end < text.Length && text[end] == '"';
        var isSensible =
            isClosed
            && text.AsSpan(end + 1).TrimStart(" \t")
                is []
                    or [';' or ',' or ')' or ']' or '}' or '+' or '\r' or '\n', ..];
        return start < cursor && cursor <= end && !isSensible
            ? (MarkupKind.String, EndOfRun(cursor, letter => IsReferenceLetter(letter) || letter == '/'), false)
            : (MarkupKind.String, isClosed ? end + 1 : end, isClosed);
    }

    private static bool IsWordLetter(char letter) => UiScanner.IsNameLetter(letter) || letter == '.';

    private static bool IsReferenceLetter(char letter) => IsWordLetter(letter) || letter == '@';

    private int EndOfRun(int from, Func<char, bool> belongs)
    {
        while (from < text.Length && belongs(text[from]))
        {
            from++;
        }

        return from;
    }

    private void PassCursor()
    {
        if (!hasPassedCursor)
        {
            (AtCursor, hasPassedCursor) = (Add(MarkupKind.Word, new(cursor, cursor), isClosed: false), true);
        }
    }

    private MarkupToken Add(MarkupKind kind, TextRange range, bool isClosed)
    {
        var startsLine =
            Tokens is not [.., var last] || text.AsSpan(last.Range.End..range.Start).ContainsAny('\r', '\n');
        Tokens.Add(new(kind, range, range.In(text), startsLine) { IsClosed = isClosed });
        return Tokens[^1];
    }
}
