using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using AssetGen.Diagnostics;

namespace AssetGen.Generators.Ui;

/// <summary>A CSS property with its value.</summary>
/// <param name="Name">In lower case.</param>
/// <param name="Value">Without <c>!important</c>.</param>
/// <param name="Position">Where it is written.</param>
internal sealed record CssDeclaration(string Name, string Value, SourcePosition Position)
{
    /// <summary>The state of a button that it is for, as the game names it.</summary>
    public string? State { get; init; }

    public bool IsImportant { get; init; }
}

/// <summary>A file's <c>&lt;style&gt;</c> rules. They apply to its own tags, and not to those inside a component.</summary>
internal sealed class StyleSheet
{
    public const int MaxRules = 1000;

    /// <summary>Matching tries ancestors in every combination, so its cost soars with a selector's length.</summary>
    private const int MaxSelectorParts = 5;
    private const int LongestSelector = 200;

    private readonly List<(ISelector Selector, CssDeclaration[] Declarations)> rules = [];
    private readonly Dictionary<HtmlTag, IElement> twins = [];
    private readonly Dictionary<HtmlTag, List<CssDeclaration>> matched = [];
    private readonly DiagnosticBag diagnostics;

    public StyleSheet(HtmlTag root, IEnumerable<HtmlText> sheets, DiagnosticBag diagnostics)
    {
        this.diagnostics = diagnostics;
        foreach (var sheet in sheets)
        {
            ReadRules(Excerpt.Of(sheet.Text, sheet.Position).Without("/*", "*/"));
        }

        if (rules.Count > 0)
        {
            rules = [.. rules.OrderBy(rule => rule.Selector.Specificity)];
            var document = new HtmlParser().ParseDocument("");
            Mirror(root, document.CreateDocumentFragment(), document);
        }
    }

    /// <summary>All that applies to a tag, its own <c>style</c> included, with what wins coming last.</summary>
    public List<CssDeclaration> Of(HtmlTag tag)
    {
        if (!matched.TryGetValue(tag, out var found))
        {
            var own = tag.Find("style") is { } style ? ReadDeclarations(Excerpt.Of(style).Without("/*", "*/")) : [];
            matched[tag] = found = [
                .. rules
                    .Where(rule => twins.TryGetValue(tag, out var twin) && rule.Selector.Match(twin, null))
                    .SelectMany(rule => rule.Declarations)
                    .Concat(own)
                    .OrderBy(declaration => declaration.IsImportant),
            ];
        }

        return found;
    }

    /// <summary>AngleSharp matches selectors against its own elements.</summary>
    private void Mirror(HtmlTag parent, INode holder, IDocument document)
    {
        foreach (var tag in parent.Children.OfType<HtmlTag>())
        {
            var twin = twins[tag] = document.CreateElement(IsPlain(tag.Name) ? tag.Name.ToLowerInvariant() : "unknown");
            foreach (var attribute in tag.Attributes.Where(attribute => IsPlain(attribute.Name)))
            {
                twin.SetAttribute(attribute.Name, attribute.Value);
            }

            Mirror(tag, holder.AppendChild(twin), document);
        }

        static bool IsPlain(string name) =>
            name is [not (>= '0' and <= '9' or '-'), ..]
            && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-');
    }

    private void ReadRules(Excerpt sheet)
    {
        for (var from = 0; !sheet.Text.AsSpan(from).IsWhiteSpace(); )
        {
            var (open, close) = (sheet.Text.IndexOf('{', from), sheet.Text.IndexOf('}', from));
            var selectors = sheet.Cut(from, open < 0 ? sheet.Text.Length : open);
            if (
                selectors.Text is ['@', ..]
                || open < 0
                || close < open
                || sheet.Text.AsSpan((open + 1)..close).Contains('{')
            )
            {
                Report(
                    selectors,
                    "only plain rules are supported, each closed before the next",
                    "Write selector { property: value; }, with no @-rules and no nesting."
                );
                return;
            }

            if (rules.Count >= MaxRules)
            {
                diagnostics.Report(Codes.OverLimit, selectors.Position, $"a file takes at most {MaxRules} rules");
                return;
            }

            var declarations = ReadDeclarations(sheet.Cut(open + 1, close));
            foreach (var selector in selectors.Split(",").Take(MaxRules))
            {
                AddRule(selector, declarations);
            }

            from = close + 1;
        }
    }

    private void AddRule(Excerpt selector, List<CssDeclaration> declarations)
    {
        var colon = selector.Text.LastIndexOf(':');
        var state = selector.Text[Math.Max(0, colon)..] switch
        {
            ":hover" => "Hovered",
            ":active" => "Pressed",
            ":disabled" => "Disabled",
            _ => null,
        };
        var text = state is null ? selector.Text : selector.Text[..colon];
        var parts = text.Split([' ', '\n', '\t', '>', '+', '~', '('], StringSplitOptions.RemoveEmptyEntries).Length;
        string[] live = [":hover", ":active", ":focus", ":checked", "::", ":before", ":after"];
        if (text.Length > LongestSelector || parts > MaxSelectorParts)
        {
            Report(
                selector,
                $"a selector has at most {MaxSelectorParts} parts and {LongestSelector} letters",
                "Give the element a class."
            );
        }
        else if (live.Any(text.Contains) || new CssSelectorParser().ParseSelector(text) is not { } parsed)
        {
            Report(
                selector,
                $"the selector '{selector.Text}' is not supported",
                "Use tags, classes and ids. A button's may end in :hover, :active or :disabled."
            );
        }
        else
        {
            rules.Add((parsed, [.. declarations.Select(declaration => declaration with { State = state })]));
        }
    }

    private List<CssDeclaration> ReadDeclarations(Excerpt block)
    {
        const string Important = "!important";
        List<CssDeclaration> declarations = [];
        foreach (var part in block.Split(";"))
        {
            if (part.Text.Split(':', 2, StringSplitOptions.TrimEntries) is not [var written, { Length: > 0 } value])
            {
                Report(part, $"'{part.Text}' is not a declaration", "Write property: value;");
            }
            else if (CssProperties.Find(written) is not { } name)
            {
                Report(part, $"the property '{written}' is not supported", CssProperties.Advise(written));
            }
            else
            {
                var isImportant = value.EndsWith(Important, StringComparison.OrdinalIgnoreCase);
                declarations.Add(
                    new(name, isImportant ? value[..^Important.Length].TrimEnd() : value, part.Position)
                    {
                        IsImportant = isImportant,
                    }
                );
            }
        }

        return declarations;
    }

    private void Report(Excerpt place, string message, string? hint) =>
        diagnostics.Report(Codes.UnsupportedCss, place.Position, message, hint);
}
