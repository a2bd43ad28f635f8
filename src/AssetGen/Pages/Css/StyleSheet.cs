using System.Collections;
using System.Text.RegularExpressions;
using AngleSharp.Css;
using AngleSharp.Css.Parser;
using AssetGen.Diagnostics;
using AssetGen.Pages.Html;

namespace AssetGen.Pages.Css;

/// <summary>A file's rules. They apply to its own tags, and not to those inside a component.</summary>
internal sealed partial class StyleSheet
{
    public const int LongestSelector = 200;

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

    private readonly List<(Priority Specificity, BitArray Tags, CssDeclaration[] Declarations)> rules = [];
    private readonly Dictionary<HtmlTag, List<CssDeclaration>> inline = [];
    private readonly Dictionary<HtmlTag, List<CssDeclaration>> matched = [];
    private readonly HtmlTag html;
    private readonly Approximations approximations;
    private readonly DiagnosticBag diagnostics;

    /// <param name="html">The file's root, which holds its body.</param>
    /// <param name="reader">Has read the file's sheets.</param>
    /// <param name="approximations">Takes the rules that are left out.</param>
    /// <param name="diagnostics">Takes faults.</param>
    public StyleSheet(HtmlTag html, CssRuleReader reader, Approximations approximations, DiagnosticBag diagnostics)
    {
        (this.html, this.approximations, this.diagnostics) = (html, approximations, diagnostics);
        reader.Rules.ForEach(Add);
        rules = [.. rules.OrderBy(rule => rule.Specificity)];
        foreach (var tag in html.WithDescendants())
        {
            inline[tag] = tag.Find("style") is { } style ? reader.ReadDeclarations(Excerpt.Of(style)) : [];
        }
    }

    public IEnumerable<CssDeclaration> Declarations =>
        rules.SelectMany(rule => rule.Declarations).Concat(inline.Values.SelectMany(own => own));

    /// <summary>It is made when the first rule needs it, since the library is slow to start.</summary>
    private TagTree Tree => field ??= new(html);

    private SelectorMatcher Matcher => field ??= new(Tree);

    /// <summary>All that applies to a tag, its own <c>style</c> included, with what wins coming last.</summary>
    public List<CssDeclaration> Of(HtmlTag tag) =>
        matched.TryGetValue(tag, out var found)
            ? found
            : matched[tag] = [
                .. rules
                    .Where(rule => rule.Tags[Tree.NumberOf(tag)])
                    .SelectMany(rule => rule.Declarations)
                    .Concat(inline[tag])
                    .OrderBy(declaration => declaration.IsImportant),
            ];

    private void Add(CssRule rule)
    {
        // The game neither hovers nor presses a disabled button.
        var text = rule
            .Selector.Text.Replace(":hover:not(:disabled)", ":hover")
            .Replace(":active:not(:disabled)", ":active");
        var (ending, target) = Array.Find(Endings, known => text.EndsWith(known.Ending, StringComparison.Ordinal));
        text = text[..^(ending?.Length ?? 0)].TrimEnd(':');
        text += text is "" or [.., ' ' or '>'] ? "*" : "";
        if (text.Length > LongestSelector)
        {
            diagnostics.Report(
                Codes.UnsupportedCss,
                rule.Selector.Position,
                $"a selector has at most {LongestSelector} letters",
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
            rules.Add(
                (
                    parsed.Specificity,
                    Matcher.Match(text),
                    [.. rule.Declarations.Select(declaration => declaration with { Target = target })]
                )
            );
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

    /// <summary>What changes while a page is shown, or is no element.</summary>
    [GeneratedRegex(
        @"::[\w-]+|:(?:hover|active|focus|checked|visited|target|modal|fullscreen|autofill|popover|open|(?:user-)?(?:in)?valid|placeholder|-)[\w-]*"
    )]
    private static partial Regex LivePart();
}
