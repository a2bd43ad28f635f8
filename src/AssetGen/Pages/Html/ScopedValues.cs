using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Html;

/// <summary>Opens a page's or a component's scope, and reads attributes and styles with its variables filled in.</summary>
internal sealed class ScopedValues(PageFiles files, JsonObject? vars, PageContext page)
{
    private readonly DiagnosticBag diagnostics = page.Diagnostics;

    /// <summary>Sets a file's variables, each from the tag that uses it or else from its own script.</summary>
    public PageScope Enter(
        HtmlFile file,
        List<Setting> arguments,
        IReadOnlyList<string> owners,
        (HtmlTag Tag, PageScope Scope)? call
    )
    {
        page.Approximations.Add(file.Approximations);
        file.Script.Programs.ForEach(Refuse);
        var variables = new PageVariables(vars, diagnostics)
        {
            TakesUnknownAsText = page.Rules.UnknownVariablesAreText && file.Script.IsEmpty,
        };
        var scope = new PageScope(file, variables, owners, call);
        foreach (var (name, (value, position)) in file.Script.Variables)
        {
            var argument = arguments.Find(setting =>
                setting.Name.Replace("-", "").Equals(name, StringComparison.OrdinalIgnoreCase)
            );
            var isWritten =
                call?.Tag.Attributes.Any(given =>
                    given.Name.TrimStart(':').Replace("-", "").Equals(name, StringComparison.OrdinalIgnoreCase)
                ) == true;
            if (value is null && !isWritten)
            {
                diagnostics.Report(
                    Codes.BadComponent,
                    call?.Tag.Position ?? position,
                    call is null ? $"'@{name}' has no value" : $"<{call.Value.Tag.Name}> needs '{name}'",
                    call is null ? $"Write @{name} = value." : $"Add {name}=\"...\"."
                );
            }

            scope.Variables.Set(
                name,
                argument?.Value ?? (value is null ? null : files.Qualify(scope.Variables.Fill(value), file.Script))
            );
            arguments.RemoveAll(setting => setting == argument);
        }

        return scope;
    }

    public Setting? Read(HtmlAttribute attribute, PageScope scope) =>
        attribute.Is("class")
        || attribute.Is("style")
        || files.Qualify(scope.Variables.Read(attribute), scope.File.Script) is not { } value
            ? null
            : new(attribute.Name.TrimStart(':'), value, attribute.Position);

    public static List<CssDeclaration> StylesOf(HtmlTag tag, PageScope scope) =>
        [
            .. scope
                .File.Styles.Of(tag)
                .Select(style =>
                    scope.Variables.Interpolate(style.Value, style.Position) is { } value
                        ? style with
                        {
                            Value = value,
                        }
                        : null
                )
                .OfType<CssDeclaration>(),
        ];

    private void Refuse(SourcePosition program)
    {
        if (page.Rules.ApproximatesWebFeatures)
        {
            page.Note(program, "a script is never run");
        }
        else
        {
            diagnostics.Report(
                Codes.BadPageScript,
                program,
                "a script is never run, and may only import, like: import Common from \"@/Common.ui\";"
            );
        }
    }
}
