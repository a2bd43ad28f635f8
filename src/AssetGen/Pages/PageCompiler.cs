using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Pages.Css;
using AssetGen.Pages.Html;
using AssetGen.Pages.Layout;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages;

/// <summary>Walks a page's tags, and those of the components that it uses, into drafts of elements.</summary>
/// <param name="files">The files that the page names.</param>
/// <param name="components">By their tags; null for one whose faults have been reported.</param>
/// <param name="page">What the page's steps share.</param>
/// <param name="vars">The project's.</param>
internal sealed class PageCompiler(
    PageFiles files,
    IReadOnlyDictionary<string, HtmlFile?> components,
    PageContext page,
    JsonObject? vars
)
{
    /// <summary>Components that each use the next one twice would double a page without end.</summary>
    public const int MaxElements = 5000;
    private const int MaxLetters = 1_000_000;
    private const int MaxDepth = 2 * HtmlReader.MaxDepth;

    private static readonly string[] ForRoot = ["id", "slot", "hidden", "m-if", "m-show", "m-set", "m-on"];

    private readonly DiagnosticBag diagnostics = page.Diagnostics;
    private readonly ElementBuilder builder = new(files, page.Diagnostics);
    private readonly ScopedValues values = new(files, vars, page);
    private int elements;
    private int letters;
    private int depth;
    private bool isOverLimit;

    /// <summary>Gives the page's roots.</summary>
    public List<ElementDraft> Compile(HtmlFile file)
    {
        var scope = values.Enter(file, [], [], null);
        var style = new ComputedStyle(page, null, ScopedValues.StylesOf(file.Html, scope));
        var screen = page.Elements.Plain(file.Html, "Group", style);
        screen.Children = page.Rules.BodyIsElement
            ? CompileBody(screen, scope)
            : CompileFile(scope, style, RootExtras.None);
        screen.Children.ForEach(ElementBuilder.WriteTexts);
        return PageLayout.Arrange(screen);
    }

    /// <summary>As in a browser, the body's background covers the screen.</summary>
    private List<ElementDraft> CompileBody(ElementDraft screen, PageScope scope)
    {
        screen.Box.Flow = Flow.Block;
        Backgrounds.Apply(screen);
        var roots = CompileTag(scope.File.Body, scope, screen.Style, WithScript(scope, RootExtras.None));
        foreach (var body in roots)
        {
            if (
                !screen.Properties.ContainsKey("Background") && body.Properties.Remove("Background", out var background)
            )
            {
                screen.Properties["Background"] = background;
            }

            body.Place.Y.Size ??= body.Box.Flow == Flow.Block ? CssLength.Whole : null;
        }

        return roots;
    }

    private RootExtras WithScript(PageScope scope, RootExtras extras)
    {
        var script = scope.File.Script;
        var own = script.Properties.Select(property =>
            files.Qualify(scope.Variables.Fill(property.Value), script) is { } value
                ? new Setting(property.Name, value, property.Position)
                : null
        );
        return extras with { Settings = [.. own.OfType<Setting>(), .. extras.Settings] };
    }

    /// <summary>In the game's layout and in a component, the body makes no element.</summary>
    private List<ElementDraft> CompileFile(PageScope scope, ComputedStyle above, RootExtras extras)
    {
        var body = scope.File.Body;
        var styles = ScopedValues.StylesOf(body, scope);
        foreach (
            var stray in styles.Where(style =>
                scope.File.TagNames.Contains(body.Name) && CssProperties.AsksForBox(style)
            )
        )
        {
            page.Note(stray.Position, $"<body> has a '{stray.Name}' only on a page with <!DOCTYPE html>");
        }

        var style = above.Child(styles);
        List<ElementDraft> roots = [];
        foreach (var node in body.Children.Where(node => !node.IsBlank))
        {
            if (node is HtmlTag tag)
            {
                roots.AddRange(
                    CompileTag(tag, scope, style, roots.Count == 0 ? WithScript(scope, extras) : RootExtras.None)
                );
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

    private List<ElementDraft> CompileTag(HtmlTag tag, PageScope scope, ComputedStyle inherited, RootExtras extras)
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
            .. tag
                .Attributes.Where(attribute =>
                    components.ContainsKey(tag.Name) || !WebAttributes.IsData(attribute.Name)
                )
                .Select(attribute => values.Read(attribute, scope))
                .OfType<Setting>(),
        ];
        List<CssDeclaration> styles = [.. ScopedValues.StylesOf(tag, scope), .. extras.Styles];
        var drafts =
            tag.Name == "slot" && scope.Call is var (call, caller)
                ? CompileChildren(call.IsEmpty ? tag : call, call.IsEmpty ? scope : caller, inherited)
            : components.TryGetValue(tag.Name, out var component) && !IsShadowed(tag, component, scope)
                ? CompileComponent(tag, component, scope, inherited, settings, extras with { Styles = styles })
            : CompileElement(tag, scope, inherited, [.. settings, .. extras.Settings], extras with { Styles = styles });
        depth--;
        return drafts;
    }

    /// <summary>Inside a component that has the name of a tag, that name is the tag's.</summary>
    private bool IsShadowed(HtmlTag tag, HtmlFile? component, PageScope scope) =>
        scope.File == component && (HtmlTags.Has(tag.Name) || page.Elements.Find(tag.Name) is not null);

    private List<ElementDraft> CompileComponent(
        HtmlTag tag,
        HtmlFile? component,
        PageScope scope,
        ComputedStyle inherited,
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
        foreach (var stray in settings.Where(setting => !WebAttributes.IsData(setting.Name) && !setting.Is("role")))
        {
            var known = component.Script.Variables.Keys;
            diagnostics.Report(
                Codes.UnsupportedAttribute,
                stray.Position,
                $"<{tag.Name}> has no parameter '{stray.Name}'",
                Spelling.DidYouMean(stray.Name, known) ?? $"Declare @{stray.Name} in the component's script."
            );
        }

        if (!tag.IsEmpty && !component.TagNames.Contains("slot"))
        {
            diagnostics.Report(
                Codes.BadComponent,
                tag.Position,
                $"<{tag.Name}> has no place for content",
                "Put <slot /> in the component."
            );
        }

        var root = inherited.Child(ScopedValues.StylesOf(component.Html, inner));
        return CompileFile(inner, root, new(forRoot, extras.Styles) { Owners = id is null ? null : owners });
    }

    private List<ElementDraft> CompileElement(
        HtmlTag tag,
        PageScope scope,
        ComputedStyle inherited,
        List<Setting> settings,
        RootExtras extras
    )
    {
        if (
            tag.Name is "option" or "DropdownEntry"
            && extras.Styles.FirstOrDefault(CssProperties.AsksForBox) is { } stray
        )
        {
            page.Note(stray.Position, "an <option> takes no style");
            extras = extras with { Styles = [] };
        }

        if (HtmlTags.IsUnshown(tag.Name))
        {
            page.Note(tag.Position, $"<{tag.Name}> is left out");
            return [];
        }

        var style = inherited.Child([
            .. HtmlTags.StyleOf(tag, inherited, extras.Styles),
            .. HtmlTags.Declare(tag, StyleAttributes.Take(tag, settings)),
            .. extras.Styles,
        ]);
        if (tag.Name == "optgroup")
        {
            page.Note(tag.Position, "the options of an <optgroup> have no heading");
            return CompileChildren(tag, scope, style);
        }

        if (Draft(tag, settings, style, scope) is not { } draft)
        {
            // What lies inside may have faults of its own.
            CompileChildren(tag, scope, style);
            return [];
        }

        draft.Owners = extras.Owners ?? scope.Owners;
        ElementBuilder.Open(draft, settings);
        AddContent(draft, settings, scope);
        draft = builder.Close(draft, settings);
        letters += draft.Properties.Values.Concat(draft.Variables.Values).Sum(PageVariables.SizeOf);
        return [draft];
    }

    /// <summary>Null after a fault is reported.</summary>
    private ElementDraft? Draft(HtmlTag tag, List<Setting> settings, ComputedStyle style, PageScope scope)
    {
        if (tag.Name.Split('.') is [var alias, var name] && UiScanner.IsName(name))
        {
            var (type, script) = (new UiReference(alias, name, tag.Position), scope.File.Script);
            return files.Qualify(type, script) is UiReference qualified
                ? page.Elements.Instance(tag, qualified, files.TargetOf(type, script) == UiPaths.CommonFile, style)
                : null;
        }

        var element = HtmlTags.Has(tag.Name) ? "Group" : page.Elements.Find(tag.Name)?.Name;
        var draft = Controls.Draft(tag, settings, style)
            ?? (element is null ? null : page.Elements.Plain(tag, element, style));
        if (draft is null)
        {
            var known = page.Elements.Facts.Elements.Select(type => type.Name).Concat(components.Keys);
            diagnostics.Report(
                Codes.UnsupportedTag,
                tag.Position,
                $"<{tag.Name}> is not supported",
                HtmlTags.Advise(tag.Name, known)
            );
        }

        return draft;
    }

    private void AddContent(ElementDraft draft, List<Setting> settings, PageScope scope)
    {
        var tag = draft.Tag;

        // A progress bar's content is for browsers that have none.
        if (tag.IsEmpty || tag.Name is "progress" or "meter" || HtmlTags.IsEmbedded(tag.Name))
        {
            return;
        }

        var isField = draft.Element.Name == "MultilineTextField";
        if (tag.Children.All(child => child is HtmlText) && (draft.ShowsText || isField))
        {
            var written = string.Concat(tag.Children.Cast<HtmlText>().Select(part => part.Text));
            var shown = isField ? written.Trim('\n') : HtmlText.Collapse(written).Trim(' ');
            if (scope.Variables.ReadText(shown, ((HtmlText)tag.Children[0]).Start) is { } text)
            {
                settings.Add(new(isField ? "value" : "text", text, tag.Position));
            }
        }
        else if (draft.Element.HoldsChildren)
        {
            draft.Children = CompileChildren(tag, scope, draft.Style);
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

    /// <summary>A text becomes a label of its own, which knows the blanks that part it from its neighbours.</summary>
    private List<ElementDraft> CompileChildren(HtmlTag parent, PageScope scope, ComputedStyle style)
    {
        List<ElementDraft> drafts = [];
        foreach (var node in parent.Children)
        {
            if (node is HtmlTag tag)
            {
                drafts.AddRange(CompileTag(tag, scope, style, RootExtras.None));
            }
            else if (node is HtmlText { IsBlank: false } text)
            {
                drafts.AddRange(CompileText(text, scope, style));
            }
            else if (drafts is [.., var last])
            {
                last.HasSpaceAfter |= page.Rules.HasInlineFlow || HtmlTags.IsText(last.Tag.Name);
            }
        }

        return drafts;
    }

    private IEnumerable<ElementDraft> CompileText(HtmlText text, PageScope scope, ComputedStyle style)
    {
        var keepsLines = style["white-space"]?.Word.StartsWith("pre", StringComparison.Ordinal) == true;
        foreach (var (index, line) in (keepsLines ? text.Text.Trim('\n').Split('\n') : [text.Text]).Index())
        {
            if (index > 0)
            {
                yield return page.Elements.Plain(new("br", [], text.Start), "Group", style.Child([]));
            }

            var spaced = HtmlText.Collapse(line);
            var shown = keepsLines && style["white-space"]?.Word != "pre-line" ? line : spaced.Trim(' ');
            if (
                shown is not ""
                && scope.Variables.ReadText(shown, text.Start) is { } value
                && new PropertyValues(diagnostics).Convert("Text", PropertyKind.Text, [], value) is { } words
            )
            {
                var label = page.Elements.Plain(new("", [], text.Start), "Label", style.Child([]));
                label.Runs.Add(new(words, label.Style));
                (label.HasSpaceBefore, label.HasSpaceAfter) = (
                    spaced[0] == ' ' && shown[0] != ' ',
                    spaced[^1] == ' ' && shown[^1] != ' '
                );
                label.Place.Level = Level.Inline;
                letters += PageVariables.SizeOf(words);
                yield return label;
            }
        }
    }
}
