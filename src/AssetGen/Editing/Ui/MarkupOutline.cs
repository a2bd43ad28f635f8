using AssetGen.Formats.Ui;

namespace AssetGen.Editing.Ui;

internal enum BracketKind
{
    /// <summary>An element's braces, or the file itself.</summary>
    Block,
    Object,
    List,
}

/// <summary>A pair of brackets in markup, whose closing one may be missing.</summary>
/// <param name="Kind">Which brackets they are.</param>
/// <param name="Outer">Null for the file.</param>
/// <param name="Member">The property, field, <c>@</c> name or spread of the outer brackets whose value they are in.</param>
/// <param name="Head">The first token of an element, or the type before an object.</param>
internal sealed record Brackets(BracketKind Kind, Brackets? Outer, string? Member, MarkupToken? Head)
{
    /// <summary>The names that are given a value inside them, other than at the cursor.</summary>
    public HashSet<string> Written { get; } = [];
}

/// <summary>Finds out which brackets are open at the cursor, and whose value it is in, however broken the markup is.</summary>
internal sealed class MarkupOutline
{
    private readonly List<MarkupToken> tokens;
    private Brackets open = new(BracketKind.Block, Outer: null, Member: null, Head: null);
    private string? member;
    private int depth;

    public MarkupOutline(string text, int cursor)
    {
        var scanner = new MarkupScanner(text, cursor);
        (tokens, Token, Around) = (scanner.Tokens, scanner.AtCursor, open);
        for (var index = 0; index < tokens.Count; index++)
        {
            if (tokens[index].Kind == MarkupKind.Sign)
            {
                ReadSign(index);
            }
            else
            {
                ReadName(index);
            }
        }

        Token = depth > UiParser.MaxDepth ? null : Token;
    }

    /// <summary>What the cursor touches. Null in a comment, and where brackets nest deeper than markup may.</summary>
    public MarkupToken? Token { get; }

    /// <summary>The innermost brackets around the cursor.</summary>
    public Brackets Around { get; private set; }

    /// <summary>The name whose value the cursor is in; null where a name or an element goes, and in a list.</summary>
    public string? Member { get; private set; }

    /// <summary>The token that follows the cursor's on its line.</summary>
    public MarkupToken? Next { get; private set; }

    /// <summary>Whether the cursor's token follows another with no sign between them, as an element's id does.</summary>
    public bool FollowsName { get; private set; }

    private MarkupToken? At(int index) => index >= 0 && index < tokens.Count ? tokens[index] : null;

    private void ReadName(int index)
    {
        var token = tokens[index];
        var followsValue = At(index - 1) is { Kind: not MarkupKind.Sign } or { Text: ")" or "]" or "}" };
        var isGivenValue = At(index + 1) is { Kind: MarkupKind.Sign, Text: ":" or "=" };

        // A new line after a whole value starts anew, even where the semicolon or the comma is missing.
        if (isGivenValue || (token.StartsLine && followsValue))
        {
            member = null;
        }

        if (token == Token)
        {
            (Around, Member) = (open, member);
            Next = At(index + 1) is { StartsLine: false } next ? next : null;
            FollowsName = !token.StartsLine && At(index - 1) is { Kind: not MarkupKind.Sign };
        }
        else if (isGivenValue)
        {
            open.Written.Add(token.Text);
        }
    }

    private void ReadSign(int index)
    {
        var before = At(index - 1) is { Kind: not MarkupKind.Sign } name ? name : null;
        switch (tokens[index].Text)
        {
            case ":" or "=":
                member = before?.Text;
                break;
            case UiMember.Spread:
                member = UiMember.Spread;
                break;
            case ",":
                member = null;
                break;
            case ";":
                CloseValues();
                break;
            case "{":
                Open(BracketKind.Block, HeadBefore(index));
                break;
            case "(":
                Open(BracketKind.Object, before?.Kind == MarkupKind.Word ? before : null);
                break;
            case "[":
                Open(BracketKind.List, head: null);
                break;
            case ")" or "]" when open.Kind != BracketKind.Block:
                Close();
                break;
            case "}":
                CloseValues();
                Close();
                member = null;
                break;
        }
    }

    /// <summary>An element is <c>Type</c>, <c>Type #Id</c> or <c>#Id</c>. The cursor's empty word may stand among those.</summary>
    private MarkupToken? HeadBefore(int brace)
    {
        var last = Before(brace);
        return
            At(last) is { Kind: MarkupKind.Hash, StartsLine: false }
            && At(Before(last)) is { Kind: MarkupKind.Word or MarkupKind.Reference } type
            ? type
            : At(last);

        int Before(int index) => At(index - 1) is { Text: "" } ? index - 2 : index - 1;
    }

    private void Open(BracketKind kind, MarkupToken? head)
    {
        (open, member) = (new(kind, open, member, head), null);
        depth += depth > UiParser.MaxDepth ? 0 : 1;
    }

    private void Close()
    {
        if (open.Outer is { } outer)
        {
            (open, member) = (outer, open.Member);
            depth -= depth > UiParser.MaxDepth ? 0 : 1;
        }
    }

    private void CloseValues()
    {
        while (open.Kind != BracketKind.Block)
        {
            Close();
        }

        member = null;
    }
}
