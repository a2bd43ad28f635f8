using AssetGen.Diagnostics;
using AssetGen.Pages.Html;

namespace AssetGen.Pages.Css;

/// <summary>A selector with its declarations.</summary>
internal sealed record CssRule(Excerpt Selector, List<CssDeclaration> Declarations);

/// <summary>
/// Cuts sheets into rules and declarations. The library reads their selectors and values, but its own sheets keep no
/// positions, and drop without a word what they do not know.
/// </summary>
/// <param name="open">Gives the text of a sheet that another names; null after it has said why not.</param>
/// <param name="approximations">Takes the rules that are left out.</param>
/// <param name="diagnostics">Takes faults.</param>
internal sealed class CssRuleReader(
    Func<string, SourcePosition, Excerpt?> open,
    Approximations approximations,
    DiagnosticBag diagnostics
)
{
    public const int MaxRules = 1000;
    private const int MaxDepth = 8;
    private const string Important = "!important";

    private static readonly string[] Known = [.. CssProperties.Shorthands, .. CssProperties.Longhands];

    private bool isFull;

    public List<CssRule> Rules { get; } = [];

    public void ReadSheet(Excerpt sheet) =>
        ReadBlock(
            (sheet with { Text = sheet.Text.Replace("<!--", "    ").Replace("-->", "   ") }).Without("/*", "*/"),
            [],
            0
        );

    /// <summary>The content of a <c>style</c> attribute.</summary>
    public List<CssDeclaration> ReadDeclarations(Excerpt block) =>
        [.. block.Without("/*", "*/").Split(";").Select(ReadDeclaration).OfType<CssDeclaration>()];

    /// <summary>Each statement of a block, with the content of its braces if it has any.</summary>
    private IEnumerable<(Excerpt Head, Excerpt? Body)> Statements(Excerpt block)
    {
        var (from, opening, depth) = (0, 0, 0);
        foreach (var at in block.Find("{};").Append(block.Text.Length))
        {
            var sign = at < block.Text.Length ? block.Text[at] : ';';
            if (sign == '{' && depth++ == 0)
            {
                opening = at;
            }
            else if (sign == '}' && --depth < 0)
            {
                Report(block.At(at), "this '}' closes nothing", "Remove it.");
                yield break;
            }
            else if (depth == 0)
            {
                yield return sign == ';'
                    ? (block.Cut(from, at), null)
                    : (block.Cut(from, opening), block.Cut(opening + 1, at));
                from = at + 1;
            }
        }

        if (depth > 0)
        {
            Report(block.Cut(from, opening).Position, "this rule is never closed", "Look for a missing '}' or quote.");
        }
    }

    private void ReadBlock(Excerpt block, List<Excerpt> selectors, int depth)
    {
        List<CssDeclaration> declarations = [];
        Rules.AddRange(selectors.Select(selector => new CssRule(selector, declarations)));
        if (!isFull && (isFull = Rules.Count > MaxRules || depth > MaxDepth))
        {
            var message = $"a file takes at most {MaxRules} rules, which nest at most {MaxDepth} deep";
            diagnostics.Report(Codes.OverLimit, block.Position, message);
            Rules.Clear();
        }

        foreach (var (head, body) in Statements(block).TakeWhile(_ => !isFull))
        {
            if (head.Text is ['@', ..])
            {
                ReadAtRule(head, body, selectors, depth + 1);
            }
            else if (body is not null)
            {
                ReadBlock(body, [.. Nest(selectors, head).Take(MaxRules + 1)], depth + 1);
            }
            else if (head.Text is not "" && selectors.Count == 0)
            {
                Report(head.Position, $"'{head.Text}' is outside every rule", "Write selector { property: value; }.");
            }
            else if (head.Text is not "" && ReadDeclaration(head) is { } declaration)
            {
                declarations.Add(declaration);
            }
        }
    }

    private static IEnumerable<Excerpt> Nest(List<Excerpt> outer, Excerpt head) =>
        outer.Count == 0
            ? head.Split(",")
            : from inner in head.Split(",")
            from above in outer
            let parent = above.Text[..Math.Min(above.Text.Length, StyleSheet.LongestSelector + 1)]
            select inner with
            {
                Text = (inner.Text.Contains('&') ? inner.Text : "& " + inner.Text).Replace("&", parent),
            };

    private void ReadAtRule(Excerpt head, Excerpt? body, List<Excerpt> selectors, int depth)
    {
        var name = string.Concat(head.Text.Skip(1).TakeWhile(letter => char.IsAsciiLetter(letter) || letter == '-'));
        var condition = head.Text[(1 + name.Length)..].Trim();
        switch (name.ToLowerInvariant())
        {
            case "import" when CssValues.Split(condition) is [var target, .. var media]:
                if (
                    MediaQueries.Hold(string.Join(' ', media))
                    && open(CssValues.Url(target) ?? target.Trim('"', '\''), head.Position) is { } sheet
                )
                {
                    ReadBlock(sheet.Without("/*", "*/"), [], depth);
                }

                break;
            case "media" or "layer" when body is not null && (name != "media" || MediaQueries.Hold(condition)):
                ReadBlock(body, selectors, depth);
                break;
            case "media" when condition.Contains("width") || condition.Contains("height"):
                approximations.Note(head.Position, "'@media' rules for other sizes of screen are left out");
                break;
            case "media" or "layer" or "charset":
                break;
            default:
                approximations.Note(head.Position, $"'@{name}' is left out");
                break;
        }
    }

    private CssDeclaration? ReadDeclaration(Excerpt part)
    {
        if (part.Text.Split(':', 2, StringSplitOptions.TrimEntries) is not [[_, ..] written, [_, ..] value])
        {
            Report(part.Position, $"'{part.Text}' is not a declaration", "Write property: value;");
            return null;
        }

        var name = CssProperties.Normalize(written);
        if (CssProperties.IsMeaningless(name) || (name is not ['-', ..] && IsOneBrowsers(value)))
        {
            return null;
        }

        // CSS grows, so a name that the library lacks is a fault only if it is a near miss.
        if (
            name is not ['-', '-', ..]
            && !Known.Contains(name)
            && CssValues.Longhands(name, "inherit").Count == 0
            && Spelling.DidYouMean(name, Known) is { } hint
        )
        {
            Report(part.Position, $"there is no property '{written}'", hint);
            return null;
        }

        value = value.Replace("! important", Important);
        var isImportant = value.EndsWith(Important, StringComparison.OrdinalIgnoreCase);
        return new(name, isImportant ? value[..^Important.Length].TrimEnd() : value, part.Position)
        {
            IsImportant = isImportant,
        };
    }

    /// <summary>It comes beside a declaration for all others.</summary>
    private static bool IsOneBrowsers(string value) =>
        value.Split('-') is ["", "webkit" or "moz" or "ms" or "o", _, ..] && !value.Contains(',');

    private void Report(SourcePosition place, string message, string? hint) =>
        diagnostics.Report(Codes.UnsupportedCss, place, message, hint);
}
