using AssetGen.Analysis;
using AssetGen.Editing.Names;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Game.Interface;

namespace AssetGen.Editing.Ui;

/// <summary>Offers what can be written at a place in markup.</summary>
internal sealed class MarkupCompletions(MarkupSite site, MarkupOutline outline, MarkupToken token, KnownNames names)
{
    private readonly MarkupNames variables = new(site, token.Range);

    private Brackets Around => outline.Around;

    private bool IsInValue => outline.Member is not null || Around.Kind == BracketKind.List;

    private string Wanted => site.TypeOfValue(Around, outline.Member);

    public CompletionList List(string typed) =>
        token.Kind switch
        {
            MarkupKind.Key => OfTexts(typed),
            MarkupKind.String => OfString(typed).With(item => Strings.Quote(item, hasOpening: true, token.IsClosed)),
            _ when outline.FollowsName => CompletionList.Empty,
            _ => CompletionList.Of(IsInValue ? OfValue() : OfStart(), typed),
        };

    /// <summary>Markup cannot hold a key with an underscore or a hyphen.</summary>
    private CompletionList OfTexts(string typed) =>
        names.Complete(
            names.Lists.Of(NameTypes.Text).Select(list => list with { Names = list.Names.Where(CanBeWritten) }),
            typed,
            key => new(key, CompletionKind.Text, token.Content),
            key => new(NameTypes.Text, key)
        );

    private static bool CanBeWritten(string key) => key.Split('.').All(UiScanner.IsName);

    private CompletionList OfString(string typed)
    {
        var (member, type) = (outline.Member ?? Around.Member ?? "", site.Facts.Types.GetValueOrDefault(Wanted));
        if (member.StartsWith('$'))
        {
            return OfPaths(UiPaths.Extension, typed);
        }

        if (type is { Name: "Font" })
        {
            return CompletionList.Of(
                type.Words.Select(word => new Completion(word, CompletionKind.Choice, token.Content)),
                typed
            );
        }

        if (member == "ItemId")
        {
            return names.Complete(AssetType.Item, typed, token.Content);
        }

        var isPath = Wanted is "Path" or InterfaceFacts.Any || type?.From.Contains("Path") == true;
        if (!isPath || !UiPaths.MayHoldPath(member))
        {
            return CompletionList.Empty;
        }

        string[] extensions =
            Wanted == "SoundStyle" || member.Contains("Sound", StringComparison.Ordinal) ? [".ogg"]
            : Wanted == InterfaceFacts.Any ? [".png", ".ogg"]
            : [".png"];
        return CompletionList.Join(Array.ConvertAll(extensions, extension => OfPaths(extension, typed)));
    }

    private CompletionList OfPaths(string extension, string typed) =>
        MarkupPaths.Complete(names, site.Document.Path, extension, typed, token.Content);

    /// <summary>Where a statement of a block or a field of an object starts.</summary>
    private IEnumerable<Completion> OfStart()
    {
        if (Around.Kind == BracketKind.Object)
        {
            return token.Kind == MarkupKind.Word ? Members(ending: "") : References(Wanted);
        }

        var holdsElements = site.Element.Type is not { Children: null };
        var templates = holdsElements ? References(MarkupNames.Template) : [];
        return token.Kind switch
        {
            MarkupKind.Hash => Parts(),
            MarkupKind.Reference => Parameters().Concat(templates),
            _ => [.. Members(ending: ";"), .. holdsElements ? Elements(site.Element.Type?.Children) : []],
        };
    }

    private IEnumerable<Completion> OfValue()
    {
        var type = site.Facts.Types.GetValueOrDefault(Wanted);
        if (token.Kind != MarkupKind.Word || outline.Member == UiMember.Spread)
        {
            return token.Kind == MarkupKind.Hash ? [] : References(Wanted);
        }

        var words = type switch
        {
            { Name: "Font" } => type.Words.Select(word => Choice(word) with { Insert = $"\"{word}\"" }),
            { Kind: InterfaceKind.Enum } => type
                .Words.Where(word => site.Facts.InsteadOf(type, word) is null)
                .Select(Choice),
            { Kind: InterfaceKind.Struct } => [Struct(type)],
            _ when Wanted == "Boolean" => [Choice("true"), Choice("false")],
            _ when Wanted == InterfaceFacts.Any => OfAnyType(),
            _ => [],
        };
        return token.Text == "" ? words.Concat(References(Wanted)) : words;
    }

    /// <summary>An <c>@</c> name may stand for an object or a template.</summary>
    private IEnumerable<Completion> OfAnyType() =>
        [
            .. site.Facts.Types.Values.Where(type => type.Kind == InterfaceKind.Struct).Select(Struct),
            .. outline.Member is ['@', ..] ? Elements(only: null) : [],
            Choice("true"),
            Choice("false"),
        ];

    private IEnumerable<Completion> References(string wanted) =>
        token.Text.Split('.') is [['$', .. var alias], _, ..]
            ? variables.OfImport(alias, wanted)
            : variables.OfFile(wanted, except: NameBeingDeclared()).Concat(variables.Imports());

    /// <summary>Null unless the cursor is in the value of an <c>@</c> name, which cannot use itself.</summary>
    private string? NameBeingDeclared()
    {
        var (brackets, member) = (Around, outline.Member);
        while (member is not ['@', ..] && brackets.Outer is { } outer)
        {
            (brackets, member) = (outer, brackets.Member);
        }

        return member;
    }

    private IEnumerable<Completion> Members(string ending) =>
        site.OwnersOf(Around)
            .SelectMany(owner =>
                owner
                    .Members.Keys.Where(member =>
                        !Around.Written.Contains(member) && site.Facts.InsteadOf(owner, member) is null
                    )
                    .Select(member => Member(owner, member, ending))
            )
            .OrderBy(member => member.Label, StringComparer.Ordinal);

    private Completion Member(InterfaceType owner, string member, string ending) =>
        Starting(member, CompletionKind.Key, ":", $": $0{ending}") with
        {
            Detail = owner.Members[member],
            Documentation = () => MarkupDescriptions.OfMember(site.Facts, owner, member),
        };

    private IEnumerable<Completion> Elements(string? only) =>
        site
            .Facts.Elements.Where(type => only is null or InterfaceType.AnyChild || only == type.Name)
            .Select(type =>
                Starting(type.Name, CompletionKind.Element, "{", " {$0}") with
                {
                    Documentation = () => MarkupDescriptions.OfType(type),
                }
            );

    private IEnumerable<Completion> Parameters() =>
        variables
            .Parameters()
            .Select(name => "@" + name)
            .Where(name => !Around.Written.Contains(name))
            .Select(name => Starting(name, CompletionKind.Variable, "=", " = $0;") with { Detail = "a parameter" });

    private IEnumerable<Completion> Parts() =>
        (site.Element.Common?.Inner.Keys ?? site.Element.Parts.Select(part => part.Id).OfType<string>()).Select(id =>
            Starting("#" + id, CompletionKind.Element, "{", " {$0}")
        );

    private Completion Choice(string word) => new(word, CompletionKind.Choice, token.Range);

    private Completion Struct(InterfaceType type) =>
        Starting(type.Name, CompletionKind.Element, "(", "($0)") with
        {
            Documentation = () => MarkupDescriptions.OfType(type),
        };

    /// <summary>A name with the snippet that follows it, unless its sign or an id is written already.</summary>
    private Completion Starting(string name, CompletionKind kind, string sign, string snippet) =>
        outline.Next is { } next && (next.Is(sign) || next.Kind == MarkupKind.Hash)
            ? new(name, kind, token.Range)
            : new(name, kind, token.Range) { Insert = name + snippet, IsSnippet = true };
}
