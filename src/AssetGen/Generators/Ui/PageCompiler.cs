using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;

namespace AssetGen.Generators.Ui;

/// <summary>Walks a page's tags, and those of the components that it uses, into drafts of elements.</summary>
/// <param name="files">The files that the page names.</param>
/// <param name="components">By their tags; null for one whose faults have been reported.</param>
/// <param name="context">The build.</param>
internal sealed class PageCompiler(
    PageFiles files,
    IReadOnlyDictionary<string, HtmlFile?> components,
    GeneratorContext context
)
{
    /// <summary>Components that each use the next one twice would double a page without end.</summary>
    public const int MaxElements = 5000;
    private const int MaxLetters = 1_000_000;
    private const int MaxDepth = 2 * HtmlReader.MaxDepth;

    private static readonly string[] ForRoot = ["id", "slot", "hidden", "m-if", "m-show", "m-set", "m-on"];

    private readonly DiagnosticBag diagnostics = context.Diagnostics;
    private readonly AttributeMapper attributes = new(context.Diagnostics);
    private readonly ScopedValues values = new(files, context.Settings.Vars, context.Diagnostics);
    private int elements;
    private int letters;
    private int depth;
    private bool isOverLimit;

    public List<ElementDraft> Compile(HtmlFile page) =>
        CompileFile(values.Enter(page, [], [], null), [], RootExtras.None);

    private static Setting? Take(List<Setting> settings, params string[] names)
    {
        var found = settings.FindLast(setting => names.Any(setting.Is));
        settings.RemoveAll(setting => names.Any(setting.Is));
        return found;
    }

    private List<ElementDraft> CompileFile(PageScope scope, IReadOnlyList<CssDeclaration> inherited, RootExtras extras)
    {
        var script = scope.File.Script;
        var own = script.Properties.Select(property =>
            files.Qualify(scope.Variables.Fill(property.Value), script) is { } value
                ? new Setting(property.Name, value, property.Position)
                : null
        );
        return CompileRoots(
            scope.File.Root,
            scope,
            inherited,
            extras with
            {
                Settings = [.. own.OfType<Setting>(), .. extras.Settings],
            }
        );
    }

    /// <summary>The wrapping of a whole HTML document makes no elements.</summary>
    private List<ElementDraft> CompileRoots(
        HtmlTag parent,
        PageScope scope,
        IReadOnlyList<CssDeclaration> inherited,
        RootExtras extras
    )
    {
        List<ElementDraft> roots = [];
        foreach (var node in parent.Children.Where(node => !node.IsBlank))
        {
            if (node is HtmlTag { Name: "html" or "head" or "body" } wrapping)
            {
                var styles = ScopedValues.StylesOf(wrapping, scope);
                foreach (
                    var stray in styles.Where(style =>
                        !CssProperties.OfText.Contains(style.Name) && style.Value is not ("0" or "0px")
                    )
                )
                {
                    diagnostics.Report(
                        Codes.UnsupportedCss,
                        stray.Position,
                        $"<{wrapping.Name}> makes no element, so it cannot have '{stray.Name}'",
                        "Put it on a <div> inside."
                    );
                }

                roots.AddRange(
                    CompileRoots(
                        wrapping,
                        scope,
                        [.. inherited, .. styles],
                        roots.Count == 0 ? extras : RootExtras.None
                    )
                );
            }
            else if (node is HtmlTag tag)
            {
                roots.AddRange(CompileTag(tag, scope, inherited, roots.Count == 0 ? extras : RootExtras.None));
            }
            else if (node is HtmlText text)
            {
                var hint = text.Text.TrimStart().StartsWith('@')
                    ? "Variables go inside <script type=\"text/customui\">."
                    : "Put it inside a <p>.";
                diagnostics.Report(Codes.BadHtml, text.Start, "this text is outside every tag", hint);
            }
        }

        return roots;
    }

    private List<ElementDraft> CompileTag(
        HtmlTag tag,
        PageScope scope,
        IReadOnlyList<CssDeclaration> inherited,
        RootExtras extras
    )
    {
        if (!isOverLimit && (++elements > MaxElements || letters > MaxLetters || depth > MaxDepth))
        {
            isOverLimit = true;
            diagnostics.Report(
                Codes.OverLimit,
                tag.Position,
                $"with its components, a page has at most {MaxElements} elements and {MaxLetters} letters, and nests at most {MaxDepth} deep"
            );
        }

        if (isOverLimit)
        {
            return [];
        }

        depth++;
        List<Setting> settings =
        [
            .. tag.Attributes.Select(attribute => values.Read(attribute, scope)).OfType<Setting>(),
        ];
        List<CssDeclaration> styles = [.. ScopedValues.StylesOf(tag, scope), .. extras.Styles];
        var drafts =
            tag.Name == "slot" && scope.Call is var (call, caller)
                ? CompileChildren(call.IsEmpty ? tag : call, call.IsEmpty ? scope : caller, inherited)
            : components.TryGetValue(tag.Name, out var component)
                ? CompileComponent(tag, component, scope, inherited, settings, extras with { Styles = styles })
            : CompileElement(tag, scope, inherited, [.. settings, .. extras.Settings], extras with { Styles = styles });
        depth--;
        return drafts;
    }

    private List<ElementDraft> CompileComponent(
        HtmlTag tag,
        HtmlFile? component,
        PageScope scope,
        IReadOnlyList<CssDeclaration> inherited,
        List<Setting> settings,
        RootExtras extras
    )
    {
        if (component is null)
        {
            return [];
        }

        if (scope.IsInside(component))
        {
            diagnostics.Report(Codes.BadComponent, tag.Position, $"<{tag.Name}> contains itself");
            return [];
        }

        List<Setting> forRoot = [.. settings.Where(setting => ForRoot.Any(setting.Is)), .. extras.Settings];
        settings.RemoveAll(setting => ForRoot.Any(setting.Is));
        var (id, owners) = (forRoot.FindLast(setting => setting.Is("id")), extras.Owners ?? scope.Owners);
        var inner = values.Enter(component, settings, id is null ? owners : [.. owners, id.Text], (tag, scope));
        foreach (var stray in settings)
        {
            var known = component.Script.Variables.Keys;
            diagnostics.Report(
                Codes.UnsupportedAttribute,
                stray.Position,
                $"<{tag.Name}> has no parameter '{stray.Name}'",
                Spelling.DidYouMean(stray.Name, known) ?? $"Declare @{stray.Name} in the component's script."
            );
        }

        if (!tag.IsEmpty && !HasSlot(component.Root))
        {
            diagnostics.Report(
                Codes.BadComponent,
                tag.Position,
                $"<{tag.Name}> has no place for content",
                "Put <slot /> in the component."
            );
        }

        return CompileFile(inner, inherited, new(forRoot, extras.Styles) { Owners = id is null ? null : owners });

        static bool HasSlot(HtmlTag parent) => parent.Name == "slot" || parent.Children.OfType<HtmlTag>().Any(HasSlot);
    }

    private List<ElementDraft> CompileElement(
        HtmlTag tag,
        PageScope scope,
        IReadOnlyList<CssDeclaration> inherited,
        List<Setting> settings,
        RootExtras extras
    )
    {
        var draft =
            tag.Name.Split('.') is [var alias, var name] && PageIds.IsName(name)
                ? DraftInstance(tag, new(alias, name, tag.Position), scope)
                : Tags.Draft(tag, tag.Name == "input" ? Take(settings, "type") : null, diagnostics);
        if (draft is null)
        {
            if (!tag.Name.Contains('.') || tag.Name.Split('.') is not [_, var last] || !PageIds.IsName(last))
            {
                diagnostics.Report(
                    Codes.UnsupportedTag,
                    tag.Position,
                    $"<{tag.Name}> is not supported",
                    tag.Name == "slot" ? "Only a component has a slot." : Tags.Advise(tag.Name, components.Keys)
                );
            }

            // What lies inside may have faults of its own.
            CompileChildren(tag, scope, inherited);
            return [];
        }

        draft.Owners = extras.Owners ?? scope.Owners;
        List<CssDeclaration> styles = [.. Tags.StyleOf(tag), .. extras.Styles];
        new BoxStyles(draft, diagnostics).Apply(styles);
        ApplySettings(draft, settings);
        TextStyles.Apply(draft, inherited, styles, diagnostics);
        ButtonStyles.Apply(draft, styles, diagnostics);

        var passedOn = inherited
            .Concat(styles)
            .Where(style => style.State is null && CssProperties.OfText.Contains(style.Name));
        AddContent(draft, scope, [.. passedOn.GroupBy(style => style.Name, (_, all) => all.Last())]);
        letters += draft.Properties.Values.Concat(draft.Variables.Values).Sum(PageVariables.SizeOf);
        return [draft];
    }

    private ElementDraft? DraftInstance(HtmlTag tag, UiReference type, PageScope scope) =>
        files.Qualify(type, scope.File.Script) is UiReference qualified
            ? Tags.Instance(
                tag,
                qualified,
                files.TargetOf(type, scope.File.Script) == UiPaths.CommonFile ? CommonTemplate.Find(type.Name) : null
            )
            : null;

    private void ApplySettings(ElementDraft draft, List<Setting> settings)
    {
        var tag = draft.Tag;
        if (Tags.IsQrCode(tag))
        {
            files.AddQrCode(draft, Take(settings, "data", "value"), Take(settings, "blocksize", "block-size"));
        }
        else if (Tags.IsPicture(tag) && (tag.Find("src") ?? tag.Find(":src")) is null)
        {
            diagnostics.Report(Codes.BadPageValue, tag.Position, $"<{tag.Name}> needs 'src'", "Name a .png under ui/.");
        }
        else if (tag.Name == "option")
        {
            Take(settings, "selected");
        }

        settings.ForEach(setting => attributes.Apply(draft, setting));
        if (Tags.IsQrCode(tag) || Tags.IsPicture(tag))
        {
            files.SizePicture(draft);
        }
    }

    private void AddContent(ElementDraft draft, PageScope scope, IReadOnlyList<CssDeclaration> inherited)
    {
        var tag = draft.Tag;
        if (tag.IsEmpty)
        {
            return;
        }

        var isField = draft.Element.Name == "MultilineTextField";
        if (tag.Children.All(child => child is HtmlText) && (draft.ShowsText || isField))
        {
            var written = string.Concat(tag.Children.Cast<HtmlText>().Select(part => part.Text));
            if (
                scope.Variables.ReadText(
                    isField ? written.Trim('\n') : HtmlText.Collapse(written).Trim(' '),
                    ((HtmlText)tag.Children[0]).Start
                ) is
                { } text
            )
            {
                attributes.Apply(draft, new(isField ? "value" : "text", text, tag.Position));
            }
        }
        else if (draft.Element.HoldsChildren)
        {
            draft.Children.AddRange(CompileChildren(tag, scope, inherited));
            ChildRules.Apply(draft, diagnostics);
        }
        else
        {
            diagnostics.Report(
                Codes.BadHtml,
                tag.Position,
                $"<{tag.Name}> cannot hold {(draft.ShowsText ? "other tags" : "anything")}",
                "Put them side by side in a <div>."
            );
        }
    }

    /// <summary>A text among tags becomes a label of its own, and keeps the blanks that part it from its neighbours.</summary>
    private List<ElementDraft> CompileChildren(HtmlTag parent, PageScope scope, IReadOnlyList<CssDeclaration> inherited)
    {
        List<ElementDraft> drafts = [];
        foreach (var (index, node) in parent.Children.Index().Where(pair => !pair.Item.IsBlank))
        {
            if (node is HtmlTag tag)
            {
                drafts.AddRange(CompileTag(tag, scope, inherited, RootExtras.None));
            }
            else if (
                node is HtmlText text
                && HtmlText.Collapse(text.Text) is var spaced
                && scope.Variables.ReadText(spaced.Trim(' '), text.Start) is { } value
            )
            {
                var (before, after) = (
                    index > 0 && spaced[0] == ' ' ? " " : "",
                    index < parent.Children.Count - 1 && spaced[^1] == ' ' ? " " : ""
                );
                var label = Tags.Plain(new("span", [], text.Start), "Label");
                attributes.Apply(
                    label,
                    new(
                        "text",
                        value is UiLiteral { Kind: not UiLiteralKind.Key } plain
                            ? label.Markup.Text(before + plain.Text + after)
                            : value,
                        label.Tag.Position
                    )
                );
                TextStyles.Apply(label, inherited, [], diagnostics);
                letters += PageVariables.SizeOf(value);
                drafts.Add(label);
            }
        }

        return drafts;
    }
}
