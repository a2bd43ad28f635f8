using AssetGen.Formats.Ui;
using AssetGen.Game.Interface;

namespace AssetGen.Editing.Ui;

/// <summary>Says in Markdown what an element, a property or an <c>@</c> name is.</summary>
internal static class MarkupDescriptions
{
    public static string OfType(InterfaceType type) =>
        Markdown.Paragraphs(
            Markdown.Code(type.Name),
            (type.Kind, type.Children) switch
            {
                (not InterfaceKind.Element, _) => null,
                (_, null) => "An element that holds no others.",
                (_, InterfaceType.AnyChild) => "An element that can hold others.",
                (_, var child) => $"An element that holds {Markdown.Code(child)}.",
            },
            Listing(
                type.Kind == InterfaceKind.Element ? "Properties" : "Fields",
                type.Members.Keys.Order(StringComparer.Ordinal)
            ),
            Listing(type.Kind == InterfaceKind.Element ? "Events" : "Choices", type.Words)
        );

    /// <summary>Null for a member that the type is not known to have.</summary>
    public static string? OfMember(InterfaceFacts facts, InterfaceType owner, string member)
    {
        if (!owner.Members.TryGetValue(member, out var takes))
        {
            return null;
        }

        var type = facts.Types.GetValueOrDefault(takes.TrimEnd('[', ']'));
        return Markdown.Paragraphs(
            $"{Markdown.Code(member)} in {owner.Name}",
            $"Takes {string.Join(" or ", (type?.From ?? []).Prepend(takes).Select(Markdown.Code))}.",
            Listing("Fields", type?.Members.Keys.AsEnumerable() ?? []),
            Listing("Choices", type?.Words ?? [])
        );
    }

    /// <summary>Null for a name that is not declared.</summary>
    public static string? OfName(MarkupSite site, UiBound reference)
    {
        if (site.Resolver.Find(reference) is { } declared)
        {
            var value = declared.Value is UiElement { Type: { } type }
                ? UiWriter.Spell(type) + " { … }"
                : UiWriter.Spell(declared.Value);
            return Markdown.Paragraphs(
                Markdown.Code($"{UiWriter.Spell(reference.Value)} = {value}"),
                $"From {Markdown.Code(declared.File.Path)}"
            );
        }

        return site.CommonNameOf(reference) is { } known
            ? Markdown.Paragraphs(
                $"{Markdown.Code("@" + known.Name)}: {known.Type}",
                Listing("Parameters", known.Parameters.Keys.Select(name => "@" + name)),
                Listing("Parts", known.Inner.Keys.Select(id => "#" + id)),
                $"From the game: {Markdown.Code(UiPaths.CommonFile)}"
            )
            : null;
    }

    private static string? Listing(string label, IEnumerable<string> words) =>
        string.Join(", ", words) is not "" and var list ? $"{label}: {Markdown.Text(list)}" : null;
}
