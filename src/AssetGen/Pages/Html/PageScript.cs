using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Pages.Html;

/// <summary>What a file's scripts declare. They are read, and never run.</summary>
internal sealed class PageScript(DiagnosticBag diagnostics)
{
    /// <summary>A variable without a value is a parameter that a component must be given.</summary>
    public OrderedDictionary<string, (UiValue? Value, SourcePosition Position)> Variables { get; } = [];

    public Dictionary<string, UiLiteral> Imports { get; } = [];

    /// <summary>For the root element.</summary>
    public List<UiMember> Properties { get; } = [];

    /// <summary>Where JavaScript stands, which only a page with the web layout may have.</summary>
    public List<SourcePosition> Programs { get; } = [];

    public bool IsEmpty => Variables.Count + Imports.Count + Properties.Count == 0;

    public void Add(HtmlTag script)
    {
        if (script.Find("src") is { } source)
        {
            Programs.Add(source.Position);
        }

        var isMarkup = script.Find("type")?.Value.Equals("text/customui", StringComparison.OrdinalIgnoreCase) == true;
        foreach (var content in script.Children.OfType<HtmlText>().Select(text => Excerpt.Of(text.Text, text.Position)))
        {
            if (isMarkup)
            {
                AddAssignments(content.Without("<!--", "-->"));
            }
            else
            {
                ReadImports(content.Without("/*", "*/").Without("//", "\n"));
            }
        }
    }

    public void AddAssignments(Excerpt content)
    {
        foreach (var (name, value, position) in new UiParser(content.Text, content.At, Report).ReadAssignments())
        {
            if (name is ['@', .. var variable])
            {
                if (!Variables.TryAdd(variable, (value, position)))
                {
                    diagnostics.ReportTwice($"the variable '{name}'", Variables[variable].Position, position);
                }
            }
            else if (name is ['$', .. var alias])
            {
                Import(alias, value as UiLiteral, position);
            }
            else if (value is not null)
            {
                Properties.Add(new(name, value, position));
            }
        }
    }

    private void ReadImports(Excerpt content)
    {
        foreach (var statement in content.Split(";\n"))
        {
            if (
                statement.Split(" \t").Select(word => word.Text).ToArray()
                    is not ["import", var alias, "from", ['"' or '\'', .. var path, '"' or '\'']]
                || !UiScanner.IsName(alias)
                || path.EndsWith("js", StringComparison.Ordinal)
            )
            {
                Programs.Add(statement.Position);
                return;
            }

            Import(alias, new(UiLiteralKind.String, path, statement.Position), statement.Position);
        }
    }

    private void Import(string alias, UiLiteral? path, SourcePosition position)
    {
        if (
            path is not { Kind: UiLiteralKind.String }
            || !path.Text.EndsWith(UiPaths.Extension, StringComparison.Ordinal)
        )
        {
            diagnostics.Report(
                Codes.BadPageScript,
                position,
                "only a .ui file can be imported",
                "A component under ui/components/ needs no import."
            );
        }
        else if (!Imports.TryAdd(alias, path))
        {
            diagnostics.ReportTwice($"the import '{alias}'", Imports[alias].Position, position);
        }
    }

    private void Report(SourcePosition position, string fault) =>
        diagnostics.Report(Codes.BadPageScript, position, fault);
}
