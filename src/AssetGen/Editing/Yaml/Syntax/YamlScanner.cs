namespace AssetGen.Editing.Yaml.Syntax;

/// <summary>Moves through YAML text, and reads its single values. It accepts any text.</summary>
internal sealed class YamlScanner(string text)
{
    private const char ByteOrderMark = '\uFEFF';

    private int lineStart = text.StartsWith(ByteOrderMark) ? 1 : 0;

    public int Offset { get; private set; } = text.StartsWith(ByteOrderMark) ? 1 : 0;

    public int Column => Offset - lineStart;

    public bool IsAtEnd => Offset >= text.Length;

    /// <summary>The end of the text reads as the end of a line.</summary>
    public char Next => CharacterAt(Offset);

    public bool IsFirstOnLine => text.AsSpan(lineStart, Column).LastIndexOfAnyExcept(' ', '\t') < 0;

    public bool IsAtDash => Next == '-' && IsBlank(CharacterAt(Offset + 1));

    public bool IsAtDocumentMark =>
        Column == 0
        && text.AsSpan(Offset) is ['-', '-', '-', ..] or ['.', '.', '.', ..]
        && IsBlank(CharacterAt(Offset + 3));

    public void Advance() => Offset = Math.Min(Offset + 1, text.Length);

    /// <summary>Passes over spaces, comments and line breaks.</summary>
    public void SkipToContent()
    {
        while (!IsAtEnd && (IsBlank(Next) || Next == '#'))
        {
            if (Next == '#')
            {
                SkipRestOfLine();
            }
            else if (IsBreak(Next))
            {
                lineStart = ++Offset;
            }
            else
            {
                Offset++;
            }
        }
    }

    public void SkipRestOfLine() => Offset = EndOfLine(Offset);

    /// <summary>Passes over this line and those after it that are indented further than <paramref name="indent"/>.</summary>
    public void SkipDeeperThan(int indent)
    {
        do
        {
            SkipRestOfLine();
            SkipToContent();
        } while (!IsAtEnd && Column > indent);
    }

    /// <summary>Passes over the colon after a key, if there is one.</summary>
    public bool TryReadColon()
    {
        var at = Offset;
        while (CharacterAt(at) is ' ' or '\t')
        {
            at++;
        }

        if (CharacterAt(at) != ':')
        {
            return false;
        }

        Offset = at + 1;
        return true;
    }

    /// <summary>Reads the name after the sign of an anchor, an alias or a tag.</summary>
    public TextRange ReadName()
    {
        Advance();
        var start = Offset;
        while (!IsBlank(Next) && !IsFlowSign(Next))
        {
            Offset++;
        }

        return new(start, Offset);
    }

    /// <param name="indent">That of the enclosing block, which an unclosed quote does not reach beyond.</param>
    /// <param name="isInFlow">Whether commas and brackets end it.</param>
    public YamlScalar ReadScalar(int indent, bool isInFlow)
    {
        var isQuoted = Next is '"' or '\'';
        var range = isQuoted ? ReadQuoted(indent, isInFlow) : ReadPlain(isInFlow);
        return new(range, range.In(text)) { IsQuoted = isQuoted };
    }

    private static bool IsBreak(char letter) => letter is '\n' or '\r';

    private static bool IsBlank(char letter) => letter is ' ' or '\t' or '\n' or '\r';

    private static bool IsFlowSign(char letter) => letter is ',' or '[' or ']' or '{' or '}';

    private char CharacterAt(int offset) => offset < text.Length ? text[offset] : '\n';

    private int EndOfLine(int from) =>
        text.AsSpan(from).IndexOfAny('\n', '\r') is >= 0 and var length ? from + length : text.Length;

    private TextRange ReadPlain(bool isInFlow)
    {
        var (start, end) = (Offset, Offset);
        for (var at = Offset; !EndsPlain(at, isInFlow); at++)
        {
            end = IsBlank(text[at]) ? end : at + 1;
        }

        Offset = end;
        return new(start, end);
    }

    private bool EndsPlain(int at, bool isInFlow) =>
        CharacterAt(at) switch
        {
            '\n' or '\r' => true,
            ':' => IsBlank(CharacterAt(at + 1)) || (isInFlow && IsFlowSign(CharacterAt(at + 1))),
            '#' => at > 0 && IsBlank(text[at - 1]),
            var letter => isInFlow && IsFlowSign(letter),
        };

    private TextRange ReadQuoted(int indent, bool isInFlow)
    {
        var start = Offset + 1;
        if (FindClosingQuote(indent) is { } closing)
        {
            var lastBreak = text.AsSpan(start, closing - start).LastIndexOfAny('\n', '\r');
            (Offset, lineStart) = (closing + 1, lastBreak < 0 ? lineStart : start + lastBreak + 1);
            return new(start, closing);
        }

        var rest = text.AsSpan(start, EndOfLine(start) - start);
        if (isInFlow && rest.IndexOfAny(",]}") is >= 0 and var sign)
        {
            rest = rest[..sign].TrimEnd();
        }

        Offset = start + rest.Length;
        return new(start, Offset);
    }

    /// <summary>A quoted text may go on in the lines below, but only in those that are indented further than its key.</summary>
    private int? FindClosingQuote(int indent)
    {
        var quote = Next;
        for (var at = Offset + 1; at < text.Length; at++)
        {
            var letter = text[at];
            if (quote == '"' ? letter == '\\' : letter == '\'' && CharacterAt(at + 1) == '\'')
            {
                at += IsBreak(CharacterAt(at + 1)) ? 0 : 1;
            }
            else if (letter == quote)
            {
                return at;
            }
            else if (IsBreak(letter))
            {
                var spaces = text.AsSpan(at + 1).IndexOfAnyExcept(' ');
                if (spaces <= indent && !IsBreak(CharacterAt(at + 1 + spaces)))
                {
                    return null;
                }
            }
        }

        return null;
    }
}
