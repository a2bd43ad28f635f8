using AssetGen.Diagnostics;
using AssetGen.Pages.Css;
using AssetGen.Pages.Layout;

namespace AssetGen.Pages.Html;

/// <summary>A page or a component: its tags, with its scripts and styles taken out of them.</summary>
internal sealed class HtmlFile
{
    private readonly CssRuleReader css;
    private readonly LinkedSheets sheets;

    private HtmlFile(HtmlTag root, bool hasDoctype, LinkedSheets sheets, DiagnosticBag diagnostics)
    {
        (this.sheets, HasDoctype) = (sheets, hasDoctype);
        Script = new PageScript(diagnostics);
        css = new CssRuleReader((name, place) => sheets.Open(name, place, Approximations), Approximations, diagnostics);
        foreach (var drawn in root.WithDescendants().Where(tag => tag.Name == "svg").ToList())
        {
            drawn.Children.Clear();
        }

        WrittenTags = [.. root.WithDescendants().Skip(1)];
        TagNames = [.. WrittenTags.Select(tag => tag.Name)];

        // A file may start with its variables, with no script around them.
        if (
            root.Children.Find(child => !child.IsBlank && child is not HtmlTag { Name: "meta" }) is HtmlText start
            && start.Text.TrimStart() is ['@', ..]
        )
        {
            Script.AddAssignments(Excerpt.Of(start.Text, start.Position));
            root.Children.Remove(start);
        }

        (Html, Body) = (Emptied("html"), Emptied("body"));
        TakeOut(root);
        Body.Children.AddRange(Unwrap(root));
        Html.Children.Add(Body);
        Styles = new StyleSheet(Html, css, Approximations, diagnostics);

        HtmlTag Emptied(string name) =>
            root.WithDescendants().FirstOrDefault(tag => tag.Name == name) is { } written
                ? new(name, written.Attributes, written.Position)
                : new(name, [], root.Position);
    }

    /// <summary>As in a browser, it is there even where it is not written, and so is <see cref="Body"/>.</summary>
    public HtmlTag Html { get; }

    public HtmlTag Body { get; }

    public bool HasDoctype { get; }

    /// <summary>All tags in the file's order, including those that make no element, like <c>style</c>.</summary>
    public IReadOnlyList<HtmlTag> WrittenTags { get; }

    /// <summary>The names of the <see cref="WrittenTags"/>.</summary>
    public HashSet<string> TagNames { get; }

    /// <summary>The <c>content</c> of the <c>meta</c> tag that chooses the page's layout, if there is such a tag.</summary>
    public HtmlAttribute? StatedLayout =>
        WrittenTags.FirstOrDefault(tag => tag.Name == "meta" && tag.Find("name")?.Value == LayoutChoice.MetaName)
            is { } meta
            ? meta.Find("content") ?? new("content", "", meta.Position)
            : null;

    public PageScript Script { get; }

    public StyleSheet Styles { get; }

    /// <summary>For each page that uses the file.</summary>
    public Approximations Approximations { get; } = new();

    /// <summary>Null after a fault is reported.</summary>
    public static HtmlFile? Read(SourceFile file, LinkedSheets sheets, DiagnosticBag diagnostics)
    {
        var reader = new HtmlReader(Excerpt.Of(file).File, diagnostics);
        return reader.Read() is { } root ? new HtmlFile(root, reader.HasDoctype, sheets, diagnostics) : null;
    }

    private static IEnumerable<HtmlNode> Unwrap(HtmlTag parent) =>
        parent.Children.SelectMany(node =>
            node is HtmlTag { Name: "html" or "head" or "body" } tag ? Unwrap(tag) : [node]
        );

    private void TakeOut(HtmlTag parent)
    {
        foreach (var tag in parent.Children.OfType<HtmlTag>())
        {
            var isForScreen = tag.Find("media") is not { } media || MediaQueries.Hold(media.Value);
            switch (tag.Name)
            {
                case "style" when isForScreen:
                    foreach (var text in tag.Children.OfType<HtmlText>())
                    {
                        css.ReadSheet(Excerpt.Of(text.Text, text.Position));
                    }

                    break;
                case "link" when isForScreen && tag.Find("rel")?.Value.ToLowerInvariant() == "stylesheet":
                    var target = tag.Find("href");
                    if (sheets.Open(target?.Value ?? "", target?.Position ?? tag.Position, Approximations) is { } sheet)
                    {
                        css.ReadSheet(sheet);
                    }

                    break;
                case "script":
                    Script.Add(tag);
                    break;
                default:
                    TakeOut(tag);
                    break;
            }
        }

        parent.Children.RemoveAll(child =>
            child is HtmlTag { Name: "style" or "script" or "link" or "meta" or "title" or "base" or "source" or "wbr" }
        );
    }
}
