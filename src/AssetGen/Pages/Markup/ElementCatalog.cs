using AssetGen.Formats.Ui;
using AssetGen.Game.Interface;
using AssetGen.Pages.Css;
using AssetGen.Pages.Html;

namespace AssetGen.Pages.Markup;

/// <summary>Makes drafts of the game's elements and templates.</summary>
internal sealed class ElementCatalog(InterfaceFacts facts)
{
    public InterfaceFacts Facts { get; } = facts;

    /// <summary>What a template of an unknown type may be given: anything that some element takes.</summary>
    public ElementType Unknown => field ??= new(Union(), Facts);

    public ElementType? Find(string? name) => Facts.Element(name) is { } type ? new(type, Facts) : null;

    public ElementDraft Plain(HtmlTag tag, string name, ComputedStyle style) =>
        new(tag, new MarkupFactory(tag.Position).Word(name), Find(name) ?? Unknown, style);

    public ElementDraft Common(HtmlTag tag, string name, ComputedStyle style) =>
        Instance(tag, new MarkupFactory(tag.Position).Common(name), isCommon: true, style);

    public ElementDraft Instance(HtmlTag tag, UiReference type, bool isCommon, ComputedStyle style)
    {
        var template = isCommon ? Facts.Common.GetValueOrDefault(type.Name) : null;
        var draft = new ElementDraft(tag, type, Find(template?.Type) ?? Unknown, style) { Template = template };
        if (draft.Takes("Text"))
        {
            draft.Variables["Text"] = draft.Markup.Text("");
        }

        return draft;
    }

    private InterfaceType Union()
    {
        var union = new InterfaceType("template", InterfaceKind.Element) { Children = InterfaceType.AnyChild };
        union.Words.AddRange(Facts.Elements.SelectMany(element => element.Words));
        foreach (var (member, takes) in Facts.Elements.SelectMany(element => element.Members))
        {
            union.Members[member] =
                union.Members.GetValueOrDefault(member, takes) == takes ? takes : InterfaceFacts.Any;
        }

        return union;
    }
}
