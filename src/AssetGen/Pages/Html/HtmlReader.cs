using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;
using AssetGen.Diagnostics;

namespace AssetGen.Pages.Html;

/// <summary>
/// Builds a tree from AngleSharp's tokens. Its own tree would follow a browser, which folds a tag's case, ignores
/// <c>/&gt;</c> and repairs what should be reported.
/// </summary>
internal sealed class HtmlReader(SourceFile file, DiagnosticBag diagnostics)
{
    public const int MaxDepth = 40;

    private readonly Stack<HtmlTag> open = [];
    private bool isBroken;
    private bool hasEndedParagraph;

    public bool HasDoctype { get; private set; }

    /// <summary>A tag with no name that holds the file's content. Null after a fault is reported.</summary>
    public HtmlTag? Read()
    {
        var root = new HtmlTag("", [], file.Start);
        open.Push(root);
        using var source = new TextSource(file.Text);
        using var tokenizer = new HtmlTokenizer(source, HtmlEntityProvider.Resolver)
        {
            IsPreservingAttributeNames = true,
        };
        tokenizer.Error += (_, fault) => ReportToken((HtmlParseError)fault.Code, At(fault.Position));
        for (var token = tokenizer.Get(); token.Type != HtmlTokenType.EndOfFile && !isBroken; token = tokenizer.Get())
        {
            if (token is HtmlTagToken { Type: HtmlTokenType.StartTag } start)
            {
                tokenizer.State = Open(start);
            }
            else if (token.Type == HtmlTokenType.EndTag)
            {
                Close(NameOf(token), At(token.Position));
            }
            else if (token.Type == HtmlTokenType.Character)
            {
                AddText(new(token.Data, At(token.Position)));
            }

            HasDoctype |= token.Type == HtmlTokenType.Doctype;
        }

        Close("", file.Start);
        return isBroken ? null : root;
    }

    private static bool IsVoid(string name) =>
        name
            is "input"
                or "img"
                or "br"
                or "hr"
                or "meta"
                or "link"
                or "base"
                or "col"
                or "source"
                or "track"
                or "area"
                or "wbr";

    private static bool IsOfHtml(string name) =>
        HtmlTags.Has(name) || IsVoid(name) || MayStayOpen(name) || name is "title" or "style" or "script";

    private static bool MayStayOpen(string name) =>
        name is "html" or "head" or "body" || Ends(name, name) || name == "colgroup";

    private static bool EndsParagraph(string name) =>
        name
            is "div"
                or "ul"
                or "ol"
                or "dl"
                or "table"
                or "form"
                or "hr"
                or "pre"
                or "blockquote"
                or "section"
                or "footer"
                or ['h', >= '1' and <= '6'];

    /// <summary>Whether a start tag ends an element whose end tag may be left out.</summary>
    private static bool Ends(string start, string name) =>
        name switch
        {
            "li" or "p" or "option" => start == name,
            "dt" or "dd" => start is "dt" or "dd",
            "td" or "th" => start is "td" or "th" || Ends(start, "tr"),
            "tr" or "colgroup" => start is "tr" || Ends(start, "tbody"),
            "thead" or "tbody" or "tfoot" => start is "thead" or "tbody" or "tfoot",
            _ => false,
        };

    /// <summary>The tokenizer cuts a sheet or a script at each <c>&lt;</c>.</summary>
    private void AddText(HtmlText text)
    {
        if (open.Peek() is { Name: "style" or "script", Children: [HtmlText start] } code)
        {
            code.Children[0] = new HtmlText(start.Text + text.Text, start.Position);
        }
        else
        {
            open.Peek().Children.Add(text);
        }
    }

    private SourcePosition At(TextPosition position) => file.AtOffset(Math.Clamp(position.Index, 0, file.Text.Length));

    private string NameOf(HtmlToken token) =>
        file.Text.IndexOf(
            token.Name,
            Math.Clamp(token.Position.Index, 0, file.Text.Length),
            StringComparison.OrdinalIgnoreCase
        )
            is >= 0
                and var at
        && file.Text.Substring(at, token.Name.Length) is var written
        && !(IsShouted(written) && IsOfHtml(token.Name))
            ? written
            : token.Name;

    /// <summary>Old web pages write HTML's names in capitals. The game's and those of components have small letters.</summary>
    private bool IsShouted(string name) => HasDoctype && !name.Any(char.IsLower);

    /// <summary>Gives the mode in which the tag's content is read.</summary>
    private HtmlParseMode Open(HtmlTagToken token)
    {
        var name = NameOf(token);
        var tag = new HtmlTag(
            name,
            [
                .. token.Attributes.Select(given => new HtmlAttribute(
                    IsShouted(given.Name) && name == token.Name ? given.Name.ToLowerInvariant() : given.Name,
                    given.Value,
                    At(given.Position)
                )),
            ],
            At(token.Position)
        );
        while (Ends(tag.Name, open.Peek().Name))
        {
            open.Pop();
        }

        if (HasDoctype && open.Peek().Name == "p" && EndsParagraph(tag.Name))
        {
            open.Pop();
            hasEndedParagraph = true;
        }

        // Selectors count on the tbody that a browser adds.
        if (tag.Name == "tr" && open.Peek().Name == "table")
        {
            var body = new HtmlTag("tbody", [], tag.Position);
            open.Peek().Children.Add(body);
            open.Push(body);
        }

        open.Peek().Children.Add(tag);
        if (token.IsSelfClosing || IsVoid(tag.Name))
        {
            return HtmlParseMode.PCData;
        }

        open.Push(tag);
        if (open.Count > MaxDepth)
        {
            Report(Codes.OverLimit, tag.Position, $"tags nest more than {MaxDepth} deep");
        }

        return tag.Name switch
        {
            "script" or "style" => HtmlParseMode.Rawtext,
            "textarea" or "title" => HtmlParseMode.RCData,
            _ => HtmlParseMode.PCData,
        };
    }

    private void Close(string name, SourcePosition position)
    {
        if (IsVoid(name) || isBroken || (name == "p" && hasEndedParagraph && open.All(tag => tag.Name != name)))
        {
            return;
        }

        while (open.Peek().Name != name && MayStayOpen(open.Peek().Name))
        {
            open.Pop();
        }

        var innermost = open.Peek();
        if (innermost.Name == name)
        {
            open.Pop();
        }
        else if (open.Any(tag => tag.Name == name))
        {
            Report(Codes.BadHtml, innermost.Position, $"<{innermost.Name}> is never closed");
        }
        else
        {
            Report(
                Codes.BadHtml,
                position,
                $"</{name}> closes nothing",
                innermost.Name is "" ? "Remove it." : $"Did you mean </{innermost.Name}>?"
            );
        }
    }

    private void ReportToken(HtmlParseError fault, SourcePosition position)
    {
        if (fault == HtmlParseError.AttributeDuplicateOmitted)
        {
            diagnostics.Report(Codes.BadHtml, position, "this tag has an attribute twice", "Remove one of the two.");
        }
        else if (fault == HtmlParseError.EOF)
        {
            Report(
                Codes.BadHtml,
                position,
                "the file ends inside a tag or comment",
                "Look for a missing quote, '>' or '-->'."
            );
        }
    }

    /// <summary>Past a fault of the tree's shape, all else would follow from it.</summary>
    private void Report(Code code, SourcePosition position, string message, string? hint = null)
    {
        isBroken = true;
        diagnostics.Report(code, position, message, hint);
    }
}
