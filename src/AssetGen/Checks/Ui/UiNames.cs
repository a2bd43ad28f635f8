using System.Collections.Immutable;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Checks.Ui;

/// <summary>
/// Looks up variables, templates and imports. The client resolves a name where it is used: inside a template's instance
/// the names of the template's own file count too, and a template may use a name that only its instances supply.
/// </summary>
internal sealed class UiNames
{
    private const int MostSuggestions = 40;

    private readonly Func<string, UiFile?> open;
    private readonly DiagnosticBag diagnostics;
    private readonly IReadOnlySet<string> usedNames;
    private readonly HashSet<string> suppliedNames;
    private readonly HashSet<string> overriddenProperties;
    private readonly Dictionary<UiElement, HashSet<string>> namesInside = [];
    private int suggestions;

    public UiNames(
        IReadOnlyList<UiFile> files,
        IReadOnlySet<string> usedNames,
        Func<string, UiFile?> open,
        DiagnosticBag diagnostics
    )
    {
        (this.usedNames, this.open, this.diagnostics) = (usedNames, open, diagnostics);
        var elements = files.SelectMany(file => file.Root.WithDescendants()).OfType<UiElement>().ToList();
        suppliedNames = [.. elements.SelectMany(element => element.Variables).Select(variable => variable.Name)];
        overriddenProperties =
        [
            .. elements
                .Where(element => element.Type is not UiLiteral)
                .SelectMany(element => element.Properties)
                .Select(property => property.Name),
        ];
    }

    private enum Sight
    {
        /// <summary>Every name that is in reach is known.</summary>
        Clear,

        /// <summary>Those of the game's Common.ui are in reach, and it is not at hand.</summary>
        Partial,

        /// <summary>Any name may be in reach.</summary>
        Blind,
    }

    public void Check(UiFile file) =>
        CheckElement(file.Root, new Scope(file, [], [], Sight.Clear, IsInTemplate: false));

    private void CheckElement(UiElement element, Scope scope)
    {
        if (element.Type is UiReference type)
        {
            CheckReference(type, scope);
            scope = Enter(type, scope.File, scope, depth: 0);
        }

        scope = scope with
        {
            Variables = scope.Variables.SetItems(
                element.Variables.Select(variable => KeyValuePair.Create(variable.Name, variable.Value))
            ),
        };
        foreach (var variable in element.Variables)
        {
            if (variable.Value is UiElement template)
            {
                // One that the pack never uses is there for other mods, which supply its parameters.
                CheckElement(
                    template,
                    scope with
                    {
                        IsInTemplate = true,
                        Sight = usedNames.Contains(variable.Name) ? scope.Sight : Sight.Blind,
                    }
                );
            }
            else if (element != scope.File.Root || usedNames.Contains(variable.Name))
            {
                CheckValue(variable.Value, scope);
            }
        }

        // An instance that sets a property never evaluates the template's value of it.
        foreach (
            var property in element.Properties.Where(property =>
                !(
                    scope.IsInTemplate
                    && property.Value is UiReference { Import: null }
                    && overriddenProperties.Contains(property.Name)
                )
            )
        )
        {
            CheckValue(property.Value, scope);
        }

        foreach (var child in element.Children)
        {
            CheckElement(child, scope);
        }
    }

    private void CheckValue(UiValue value, Scope scope)
    {
        if (value is UiElement element)
        {
            CheckElement(element, scope);
            return;
        }

        if (value is UiReference reference)
        {
            CheckReference(reference, scope);
        }

        foreach (var part in value.Parts)
        {
            CheckValue(part, scope);
        }
    }

    /// <summary>The scope inside an instance of a template, which may itself be an instance of another.</summary>
    private Scope Enter(UiReference type, UiFile from, Scope scope, int depth)
    {
        var path = type.Import is null ? from.Path : from.PathOf(type.Import);
        if (path is null || open(path) is not { } home || depth > 16)
        {
            return scope with
            {
                Sight = path == UiPaths.CommonFile && scope.Sight != Sight.Blind ? Sight.Partial : Sight.Blind,
            };
        }

        var declared = (type.Import is null && depth == 0 ? scope.Variables.GetValueOrDefault(type.Name) : null)
            ?? home.Variables[type.Name].LastOrDefault();
        if (declared is not UiElement template)
        {
            return declared is UiReference alias
                ? Enter(alias, home, scope, depth + 1)
                : scope with
                {
                    Sight = Sight.Blind,
                };
        }

        scope = scope with
        {
            Borrowed = scope
                .Borrowed.Add(NamesIn(template))
                .Add(home == scope.File ? NamesIn(template) : NamesIn(home.Root)),
        };
        return template.Type is UiReference inner ? Enter(inner, home, scope, depth + 1) : scope;
    }

    private HashSet<string> NamesIn(UiElement element) =>
        namesInside.TryGetValue(element, out var names)
            ? names
            : namesInside[element] = [
                .. element
                    .WithDescendants()
                    .OfType<UiElement>()
                    .SelectMany(inner => inner.Variables)
                    .Select(variable => variable.Name),
            ];

    private void CheckReference(UiReference reference, Scope scope)
    {
        var name = reference.Name;
        if (reference.Import is { } import)
        {
            CheckImported(reference, import, scope.File);
        }
        else if (
            scope.Sight != Sight.Blind
            && !scope.Variables.ContainsKey(name)
            && !scope.Borrowed.Any(names => names.Contains(name))
            && !(scope.IsInTemplate && suppliedNames.Contains(name))
            && !(scope.Sight == Sight.Partial && CommonNames.All.Contains(name))
        )
        {
            var code = scope.Sight == Sight.Clear ? Codes.UnknownUiName : Codes.DoubtfulUiName;
            diagnostics.Report(
                code,
                scope.File.PositionOf(reference),
                $"'@{name}' is not declared",
                Suggest("@", name, scope.Variables.Keys)
            );
        }
    }

    private void CheckImported(UiReference reference, string import, UiFile file)
    {
        if (!file.Imports.Contains(import))
        {
            var hint = Suggest("$", import, file.Imports.Select(known => known.Key))
                ?? $"Add ${import} = \"path/to/File.ui\"; at the top.";
            diagnostics.Report(Codes.UnknownUiName, file.PositionOf(reference), $"'${import}' is not imported", hint);
        }
        else if (file.PathOf(import) is not { } path)
        {
            return;
        }
        else if (open(path) is { } other)
        {
            if (!other.Variables.Contains(reference.Name))
            {
                var hint = Suggest("@", reference.Name, other.Variables.Select(known => known.Key));
                diagnostics.Report(
                    Codes.UnknownUiName,
                    file.PositionOf(reference),
                    $"{Path.GetFileName(path)} declares no '@{reference.Name}'",
                    hint
                );
            }
        }
        else if (
            path == UiPaths.CommonFile
            && !CommonNames.All.Contains(reference.Name)
            && NearMiss.Among(CommonNames.All, reference.Name) is { } near
        )
        {
            diagnostics.Report(
                Codes.DoubtfulUiName,
                file.PositionOf(reference),
                $"Common.ui is not known to declare '@{reference.Name}'",
                $"Did you mean '{near}'?"
            );
        }
    }

    private string? Suggest(string sigil, string name, IEnumerable<string> known) =>
        suggestions++ < MostSuggestions && Spelling.Nearest(name, known) is { } near
            ? $"Did you mean '{sigil}{near}'?"
            : null;

    private sealed record Scope(
        UiFile File,
        ImmutableDictionary<string, UiValue> Variables,
        ImmutableHashSet<HashSet<string>> Borrowed,
        Sight Sight,
        bool IsInTemplate
    );
}
