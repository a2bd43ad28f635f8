using AssetGen.Diagnostics;

namespace AssetGen.Generators.Ui;

/// <summary>A page or a component: its tags, with its scripts and styles taken out of them.</summary>
internal sealed class HtmlFile
{
    private HtmlFile(HtmlTag root, DiagnosticBag diagnostics)
    {
        Root = root;
        Script = new PageScript(diagnostics);

        // The dialect lets a file start with its variables, with no script around them.
        if (root.Children.Find(child => !child.IsBlank) is HtmlText start && start.Text.TrimStart() is ['@', ..])
        {
            Script.AddAssignments(Excerpt.Of(start.Text, start.Position));
            root.Children.Remove(start);
        }

        List<HtmlText> sheets = [];
        TakeOut(root, sheets, diagnostics);
        Styles = new StyleSheet(root, sheets, diagnostics);
    }

    public HtmlTag Root { get; }

    public PageScript Script { get; }

    public StyleSheet Styles { get; }

    /// <summary>Null after a fault is reported.</summary>
    public static HtmlFile? Read(SourceFile file, DiagnosticBag diagnostics)
    {
        // The tokenizer does the same, and its offsets must be those of the text.
        var normalised = new SourceFile(file.Path, file.Text.Replace("\r\n", "\n").Replace('\r', '\n'));
        return new HtmlReader(normalised, diagnostics).Read() is { } root ? new HtmlFile(root, diagnostics) : null;
    }

    private void TakeOut(HtmlTag parent, List<HtmlText> sheets, DiagnosticBag diagnostics)
    {
        foreach (var tag in parent.Children.OfType<HtmlTag>())
        {
            switch (tag.Name)
            {
                case "style":
                    sheets.AddRange(tag.Children.OfType<HtmlText>());
                    break;
                case "script":
                    Script.Add(tag);
                    break;
                default:
                    TakeOut(tag, sheets, diagnostics);
                    break;
            }
        }

        parent.Children.RemoveAll(child => child is HtmlTag { Name: "style" or "script" });
    }
}
