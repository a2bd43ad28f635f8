using System.Text.RegularExpressions;
using AngleSharp.Css.Dom;
using AngleSharp.Css.Parser;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using AssetGen.Diagnostics;
using AssetGen.Pages.Html;

namespace AssetGen.Pages.Css;

/// <summary>A file's rules. They apply to its own tags, and not to those inside a component.</summary>
internal sealed partial class StyleSheet
{
    public const int LongestSelector = 200;

    /// <summary>Matching tries ancestors in every combination, so its cost soars with a selector's length.</summary>
    private const int MaxSelectorParts = 5;

    private static readonly (string Ending, CssTarget Target)[] Endings =
    [
        (":hover", CssTarget.Hovered),
        (":active", CssTarget.Pressed),
        (":disabled", CssTarget.Disabled),
        (":before", CssTarget.Before),
        (":after", CssTarget.After),
        (":placeholder", CssTarget.Placeholder),
        (":-webkit-progress-value", CssTarget.Bar),
        (":-moz-progress-bar", CssTarget.Bar),
        (":-webkit-progress-bar", CssTarget.Element),
    ];

    private readonly List<(ISelector Selector, CssDeclaration[] Declarations)> rules = [];
    private readonly Dictionary<HtmlTag, IElement> twins = [];
    private readonly Dictionary<HtmlTag, List<CssDeclaration>> inline = [];
    private readonly Dictionary<HtmlTag, List<CssDeclaration>> matched = [];
    private readonly Approximations approximations;
    private readonly DiagnosticBag diagnostics;

    /// <param name="html">The file's root, which holds its body.</param>
    /// <param name="reader">Has read the file's sheets.</param>
    /// <param name="approximations">Takes the rules that are left out.</param>
    /// <param name="diagnostics">Takes faults.</param>
    public StyleSheet(HtmlTag html, CssRuleReader reader, Approximations approximations, DiagnosticBag diagnostics)
    {
        (this.approximations, this.diagnostics) = (approximations, diagnostics);
        reader.Rules.ForEach(Add);
        foreach (var tag in html.WithDescendants())
        {
            inline[tag] = tag.Find("style") is { } style ? reader.ReadDeclarations(Excerpt.Of(style)) : [];
        }

        if (rules.Count > 0)
        {
            rules = [.. rules.OrderBy(rule => rule.Selector.Specificity)];
            var document = new HtmlParser().ParseDocument("");
            document.DocumentElement.Remove();
            Mirror(html, document, document);
        }
    }

    public IEnumerable<CssDeclaration> Declarations =>
        rules.SelectMany(rule => rule.Declarations).Concat(inline.Values.SelectMany(own => own));

    /// <summary>All that applies to a tag, its own <c>style</c> included, with what wins coming last.</summary>
    public List<CssDeclaration> Of(HtmlTag tag) =>
        matched.TryGetValue(tag, out var found)
            ? found
            : matched[tag] = [
                .. rules
                    .Where(rule => rule.Selector.Match(twins[tag], null))
                    .SelectMany(rule => rule.Declarations)
                    .Concat(inline[tag])
                    .OrderBy(declaration => declaration.IsImportant),
            ];

    /// <summary>AngleSharp matches selectors against its own elements.</summary>
    private void Mirror(HtmlTag tag, INode holder, IDocument document)
    {
        var twin = twins[tag] = document.CreateElement(IsPlain(tag.Name) ? tag.Name.ToLowerInvariant() : "unknown");
        foreach (var attribute in tag.Attributes.Where(attribute => IsPlain(attribute.Name)))
        {
            twin.SetAttribute(attribute.Name, attribute.Value);
        }

        holder.AppendChild(twin);
        foreach (var child in tag.Children.OfType<HtmlTag>())
        {
            Mirror(child, twin, document);
        }

        static bool IsPlain(string name) =>
            name is [not (>= '0' and <= '9' or '-'), ..]
            && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-');
    }

    private void Add(CssRule rule)
    {
        // The game neither hovers nor presses a disabled button.
        var text = rule
            .Selector.Text.Replace(":hover:not(:disabled)", ":hover")
            .Replace(":active:not(:disabled)", ":active");
        var (ending, target) = Array.Find(Endings, known => text.EndsWith(known.Ending, StringComparison.Ordinal));
        text = text[..^(ending?.Length ?? 0)].TrimEnd(':');
        text += text is "" or [.., ' ' or '>'] ? "*" : "";
        var parts = FixedStep()
            .Replace(text, ">")
            .Split([' ', '\n', '\t', '~', '('], StringSplitOptions.RemoveEmptyEntries)
            .Length;
        if (text.Length > LongestSelector || parts > MaxSelectorParts)
        {
            diagnostics.Report(
                Codes.UnsupportedCss,
                rule.Selector.Position,
                $"a selector has at most {MaxSelectorParts} parts between blanks, and {LongestSelector} letters",
                "Give the element a class."
            );
        }
        else if (LivePart().Match(text) is { Success: true } live)
        {
            if (rule.Declarations.Count > 0)
            {
                approximations.Note(rule.Selector.Position, $"rules with '{live.Value}' are left out");
            }
        }
        else if (new CssSelectorParser().ParseSelector(text) is { } parsed)
        {
            rules.Add((parsed, [.. rule.Declarations.Select(declaration => declaration with { Target = target })]));
        }
        else
        {
            diagnostics.Report(
                Codes.UnsupportedCss,
                rule.Selector.Position,
                $"the selector '{rule.Selector.Text}' cannot be read",
                "Use tags, classes and ids. A button's may end in :hover, :active or :disabled."
            );
        }
    }

    /// <summary>It leads to one element, or starts another choice, and so adds no combinations.</summary>
    [GeneratedRegex(@"\s*[>+,]\s*")]
    private static partial Regex FixedStep();

    /// <summary>What changes while a page is shown, or is no element.</summary>
    [GeneratedRegex(
        @"::[\w-]+|:(?:hover|active|focus|checked|visited|target|modal|fullscreen|autofill|popover|open|(?:user-)?(?:in)?valid|placeholder|-)[\w-]*"
    )]
    private static partial Regex LivePart();
}
