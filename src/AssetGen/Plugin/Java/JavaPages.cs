using AssetGen.Pages;
using AssetGen.Pages.Markup;

namespace AssetGen.Plugin.Java;

/// <summary>A class for each page, with its selectors, and the setters and bindings that its elements ask for.</summary>
internal static class JavaPages
{
    public static void Generate(IReadOnlyList<Page> pages, JavaFiles files)
    {
        var classes = JavaNames.Assign(pages.Select(page => page.Path), path =>
            JavaNames.Type(Path.GetFileNameWithoutExtension(path))
        );
        foreach (var page in pages)
        {
            Write(page, classes[page.Path] + "Ui", files);
        }
    }

    private static void Write(Page page, string className, JavaFiles files)
    {
        var constants = JavaNames.Assign(page.Elements.Select(element => element.Name), JavaNames.Constant);
        var setters = page
            .Elements.SelectMany(element =>
                element.Draft.Setters.Distinct().Select(property => (Element: element, Member: property))
            )
            .ToList();
        var events = page
            .Elements.SelectMany(element =>
                element.Draft.Events.Distinct().Select(name => (Element: element, Member: name))
            )
            .ToList();
        var inputs = page
            .Elements.Where(element => InputOf(element) is not null)
            .Select(element => (Element: element, Member: "Value"))
            .ToList();
        var methods = JavaNames.Assign(
            [
                .. setters.Select(pair => KeyOf("set", pair)),
                .. events.Select(pair => KeyOf("on", pair)),
                .. inputs.Select(pair => KeyOf("send", pair)),
            ],
            JavaNames.Member
        );
        files.Write(
            "Page",
            className,
            new
            {
                page.Path,
                ClassName = className,
                Selectors = page
                    .Elements.Select(element => new JavaConstant(constants[element.Name], Spell(element.Path)))
                    .ToList(),
                Setters = setters
                    .Select(pair => new
                    {
                        Method = methods[KeyOf("set", pair)],
                        Selector = SelectorOf(pair),
                        Property = pair.Member,
                        Type = TypeOf(AttributeMapper.TargetOf(pair.Element.Draft, pair.Member).KindOf(pair.Member)),
                        TakesMessage = pair is { Member: "Text", Element.Draft.Element.Name: "Label" },
                    })
                    .ToList(),
                Events = events
                    .Select(pair => new
                    {
                        Method = methods[KeyOf("on", pair)],
                        Selector = SelectorOf(pair),
                        Binding = ElementType.BindingOf(pair.Member),
                        Locks = pair.Member == "click",
                    })
                    .ToList(),
                Inputs = inputs
                    .Select(pair => new
                    {
                        Method = methods[KeyOf("send", pair)],
                        Selector = SelectorOf(pair),
                        Property = InputOf(pair.Element),
                    })
                    .ToList(),
            }
        );
    }

    private static string? InputOf(NamedElement element) => AttributeMapper.TargetOf(element.Draft, "Value").Input;

    private static string KeyOf(string verb, (NamedElement Element, string Member) pair) =>
        $"{verb} {pair.Element.Name}.{pair.Member}";

    private static string Spell(IEnumerable<string> ids) => string.Join(' ', ids.Select(id => "#" + id));

    /// <summary>In a list, the selector of an entry is that of the page's root, so the root's id must not follow it.</summary>
    private static object SelectorOf((NamedElement Element, string Member) pair)
    {
        var (element, member) = pair;
        var isInner = AttributeMapper.TargetOf(element.Draft, member) != element.Draft.Element;
        string[] path = [.. element.Path, .. isInner ? ["CheckBox"] : Array.Empty<string>()];
        return new { Whole = Spell(path), InEntry = Spell(path.Skip(element.RootId is null ? 0 : 1)) };
    }

    private static string TypeOf(PropertyKind kind) =>
        kind switch
        {
            PropertyKind.Truth => "boolean",
            PropertyKind.Whole => "int",
            PropertyKind.Number => "double",
            _ => "String",
        };
}
