using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Game.Interface;
using AssetGen.Pages.Css;
using AssetGen.Pages.Html;
using AssetGen.Pages.Layout;

namespace AssetGen.Pages.Markup;

/// <summary>An attribute whose variables are filled in. Its name has no colon before it.</summary>
internal sealed record Setting(string Name, UiValue Value, SourcePosition Position)
{
    public string Text => (Value as UiLiteral)?.Text ?? UiWriter.Spell(Value);

    public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Removes all of these names, and gives the one that wins.</summary>
    public static Setting? Take(List<Setting> settings, params string[] names)
    {
        var found = settings.FindLast(setting => names.Any(setting.Is));
        settings.RemoveAll(setting => names.Any(setting.Is));
        return found;
    }
}

/// <summary>A stretch of a label's text that has one style.</summary>
internal sealed record TextRun(UiValue Text, ComputedStyle Style);

/// <summary>An element on its way from a tag to markup. What is set later replaces what was set earlier.</summary>
internal sealed class ElementDraft(HtmlTag tag, UiValue type, ElementType element, ComputedStyle style)
{
    private const string Content = "Content";

    public HtmlTag Tag { get; } = tag;

    public MarkupFactory Markup { get; } = new(tag.Position);

    public UiValue Type { get; } = type;

    public ElementType Element { get; } = element;

    public ComputedStyle Style { get; } = style;

    public PageContext Page => Style.Page;

    /// <summary>What is known of its template, where that is one of the game's.</summary>
    public CommonName? Template { get; init; }

    public bool IsLabelledCheckBox => Template?.Name == "CheckBoxWithLabel";

    public bool IsWindow => Template?.Inner.ContainsKey(Content) == true;

    /// <summary>It has no tag of its own.</summary>
    public bool IsAnonymous => Tag.Name is "";

    public OrderedDictionary<string, UiValue> Variables { get; } = [];

    public OrderedDictionary<string, UiValue> Properties { get; } = [];

    public OrderedDictionary<string, UiValue> Anchor { get; } = [];

    public List<ElementDraft> Children { get; set; } = [];

    public List<TextRun> Runs { get; } = [];

    /// <summary>Whether a blank parts it from what comes before it in a line.</summary>
    public bool HasSpaceBefore { get; set; }

    public bool HasSpaceAfter { get; set; }

    /// <summary>How it lies in its parent.</summary>
    public Placement Place { get; set; } = new();

    /// <summary>How it holds its content.</summary>
    public Box Box { get; set; } = new();

    public Setting? Id { get; set; }

    /// <summary>The ids of the components that it lies in, outermost first.</summary>
    public IReadOnlyList<string> Owners { get; set; } = [];

    /// <summary>The element inside its parent's template that it goes into.</summary>
    public Setting? Slot { get; set; }

    /// <summary>What <c>m-set</c> asks for.</summary>
    public List<string> Setters { get; } = [];

    /// <summary>What <c>m-on</c> asks for.</summary>
    public List<string> Events { get; } = [];

    public bool ShowsText => Takes("Text") || Element.Has("Text");

    public bool IsHidden => Properties.GetValueOrDefault("Visible") is UiLiteral { Text: "false" };

    /// <summary>It is hidden, or code may hide it.</summary>
    public bool MayHide => Properties.ContainsKey("Visible") || Setters.Contains("Visible");

    public bool Takes(string parameter) => Template?.Parameters.ContainsKey(parameter) == true;

    /// <summary>An element that has no tag, and whose faults are this one's.</summary>
    public ElementDraft Anonymous(string name = "Group") =>
        Page.Elements.Plain(new("", [], Tag.Position), name, Style.Child([]));

    public void Hide() => Properties["Visible"] = Markup.Truth(false);

    public void Note(string done) => Page.Note(Tag.Position, done);

    public UiElement Finish()
    {
        FinishAnchor();

        // A faulty id has been reported, and must not come back as a fault of the markup.
        var element = new UiElement(Type, Tag.Position) { Id = Id?.Text is { } id && UiScanner.IsName(id) ? id : null };
        element.Variables.AddRange(Variables.Select(entry => new UiMember(entry.Key, entry.Value)));
        Dictionary<string, UiElement> slots = [];
        foreach (var (name, value) in Properties)
        {
            var inner = name switch
            {
                "LayoutMode" or "Padding" or "ScrollbarStyle" when IsWindow => Content,
                "Disabled" when IsLabelledCheckBox => "CheckBox",
                _ => null,
            };
            Holder(inner).Properties.Add(new(name, value));
        }

        foreach (var child in Children)
        {
            Holder(SlotOf(child)).Children.Add(child.Finish());
        }

        return element;

        UiElement Holder(string? slot)
        {
            if (slot is not null && slots.TryAdd(slot, new(null, Tag.Position) { Id = slot }))
            {
                // The client takes a template's parts only before the elements that are added to it.
                element.Children.Insert(slots.Count - 1, slots[slot]);
            }

            return slot is null ? element : slots[slot];
        }
    }

    public string? SlotOf(ElementDraft child) =>
        child.Slot?.Text
        ?? (
            !IsWindow ? null
            : child.Template?.Name == "Title" ? "Title"
            : Content
        );

    /// <summary>Whether a child goes into a part such as a window's title bar, and so is no part of its stack.</summary>
    public bool HoldsApart(ElementDraft child) => SlotOf(child) is not (null or Content);

    /// <summary>The property replaces a template's anchor whole, and the parameter cannot change the template's size.</summary>
    private void FinishAnchor()
    {
        var given = Properties.GetValueOrDefault("Anchor");
        var keepsSize = true;
        foreach (var (axis, size) in new[] { (Axis.X, Template?.Width), (Axis.Y, Template?.Height) })
        {
            if (given is null && size is { } own && !Place[axis].IsFreed)
            {
                Anchor.TryAdd(axis.Size, Markup.Number(own));
            }

            keepsSize &= size is null || (Anchor.GetValueOrDefault(axis.Size) as UiLiteral)?.Text == $"{size}";
        }

        var rest = Anchor
            .Where(entry =>
                (entry.Key, Template) is not (("Width", { Width: not null }) or ("Height", { Height: not null }))
            )
            .ToList();
        if (given is null ? keepsSize && rest.Count == 0 : Anchor.Count == 0)
        {
            return;
        }

        if (given is null && keepsSize && Takes("Anchor"))
        {
            Variables["Anchor"] = Markup.Object(Variables.GetValueOrDefault("Anchor"), rest);
        }
        else
        {
            Properties["Anchor"] = Markup.Object(given, Anchor);
        }
    }
}
