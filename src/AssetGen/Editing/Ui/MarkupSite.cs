using AssetGen.Diagnostics;
using AssetGen.Editing.Names;
using AssetGen.Formats.Ui;
using AssetGen.Game.Interface;

namespace AssetGen.Editing.Ui;

/// <summary>An element around the cursor, with its template filled in.</summary>
/// <param name="Scope">Where its names are looked up.</param>
/// <param name="Node">Null for the file itself, and for an element that cannot be read.</param>
/// <param name="Type">Null where it is not known.</param>
/// <param name="Common">What the tables know of its template, where the game's Common.ui is not at hand.</param>
internal sealed record OpenElement(
    UiScope Scope,
    UiNode? Node = null,
    InterfaceType? Type = null,
    CommonName? Common = null
)
{
    /// <summary>The elements with an id that its template brings.</summary>
    public IEnumerable<UiNode> Parts => Node is null ? [] : Inside(Node).Where(part => part.Id is not null);

    private static IEnumerable<UiNode> Inside(UiNode node) =>
        node.Children.SelectMany(child => Inside(child).Prepend(child));
}

/// <summary>What the names and the places around a cursor mean, by the same resolver and tables as in a check.</summary>
internal sealed class MarkupSite
{
    private readonly Dictionary<string, UiDocument?> opened = [];
    private readonly Dictionary<int, UiElement> elementsByOffset = [];
    private readonly KnownNames names;

    /// <param name="file">The text as it is typed now.</param>
    /// <param name="path">Where it lands in the pack.</param>
    /// <param name="around">The innermost brackets around the cursor.</param>
    /// <param name="names">Opens the other documents.</param>
    public MarkupSite(SourceFile file, string path, Brackets around, KnownNames names)
    {
        this.names = names;
        opened[path] = Document = new(path, UiParser.ReadDespiteFaults(file));
        Resolver = new(Open);
        foreach (var element in Document.Root.WithDescendants().OfType<UiElement>().Skip(1))
        {
            elementsByOffset.TryAdd(file.OffsetOf(element.Position), element);
        }

        Element = ElementOf(around);
    }

    public UiDocument Document { get; }

    public UiResolver Resolver { get; }

    /// <summary>The innermost one around the cursor.</summary>
    public OpenElement Element { get; }

    public InterfaceFacts Facts => names.Analysis.Game.Interface;

    /// <summary>The element or the struct whose members are written in these brackets, or each that it may be.</summary>
    public List<InterfaceType> OwnersOf(Brackets brackets) =>
        brackets switch
        {
            { Kind: BracketKind.Block } => Element.Type is { } element ? [element] : [],
            { Kind: BracketKind.Object, Outer: { } outer } => (
                Struct(brackets.Head?.Text) ?? Struct(TypeOfValue(outer, brackets.Member))
            )
                is { } known
                ? [known]
                : GuessStructs(brackets),
            _ => [],
        };

    /// <summary>What a member of these brackets takes, or what an entry of a list is.</summary>
    public string TypeOfValue(Brackets brackets, string? member) =>
        (brackets, member) switch
        {
            ({ Kind: BracketKind.List, Outer: { } outer }, _) => TypeOfValue(outer, brackets.Member).TrimEnd('[', ']'),
            (_, UiMember.Spread) => Agreed(OwnersOf(brackets).Select(owner => owner.Name)),
            (_, ['@', .. var parameter]) => Element.Common?.Parameters.GetValueOrDefault(parameter),
            (_, not null) => Agreed(OwnersOf(brackets).Select(owner => owner.Members.GetValueOrDefault(member))),
            _ => null,
        } ?? InterfaceFacts.Any;

    /// <summary>A reference as it is written at the cursor; null for one that is not whole.</summary>
    public UiBound? Bind(string reference) =>
        reference.Split('.') switch
        {
            [['@', .. var name], ..] => Bind(import: null, name),
            [['$', .. var import], ['@', .. var name], ..] => Bind(import, name),
            _ => null,
        };

    public UiBound Bind(string? import, string name) =>
        new(new UiReference(import, name, Document.Root.Position), Document, Element.Scope);

    /// <summary>Whether an import is the game's Common.ui, and only the tables know what that declares.</summary>
    public bool IsUnseenCommon(UiDocument file, string import) =>
        file.PathOf(import) == UiPaths.CommonFile && Resolver.Open(file, import) is null;

    /// <summary>Null unless the reference names something of a Common.ui that is not at hand.</summary>
    public CommonName? CommonNameOf(UiBound? reference) =>
        reference?.Value is UiReference { Import: { } import, Members: "" } name
        && IsUnseenCommon(reference.File, import)
            ? Facts.Common.GetValueOrDefault(name.Name)
            : null;

    private static string? Agreed(IEnumerable<string?> types) =>
        types.OfType<string>().Distinct().ToList() is [var only] ? only : null;

    /// <summary>The value of an <c>@</c> name often names no type, so the fields that are written narrow it down.</summary>
    private List<InterfaceType> GuessStructs(Brackets brackets) =>
        [
            .. Facts.Types.Values.Where(type =>
                type.Kind == InterfaceKind.Struct && brackets.Written.All(type.Members.ContainsKey)
            ),
        ];

    private InterfaceType? Struct(string? name) =>
        name is not null && Facts.Types.GetValueOrDefault(name) is { Kind: InterfaceKind.Struct } type ? type : null;

    private UiDocument? Open(string path) =>
        opened.TryGetValue(path, out var known) ? known : opened[path] = names.OpenDocument(path);

    /// <summary>An element is made without its own children, which have no bearing on the cursor.</summary>
    private OpenElement ElementOf(Brackets brackets)
    {
        if (brackets.Outer is null)
        {
            return new(Document.Scope);
        }

        var parent = ElementOf(brackets.Outer);
        if (brackets.Kind != BracketKind.Block)
        {
            return parent;
        }

        if (brackets.Head is null || !elementsByOffset.TryGetValue(brackets.Head.Range.Start, out var written))
        {
            return new(parent.Scope, Type: Facts.Element(brackets.Head?.Text));
        }

        var bare = new UiElement(written.Type, written.Position) { Id = written.Id };
        bare.Variables.AddRange(written.Variables);
        var node = written.Type is null ? parent.Parts.FirstOrDefault(part => part.Id == written.Id) : null;
        node?.Scope.Declare(bare, Document);
        node ??= Resolver.Instantiate(bare, Document, parent.Scope);
        var common = CommonNameOf(node.Scope.Unseen);
        var type = node.Type?.Text ?? common?.Type ?? parent.Common?.Inner.GetValueOrDefault(written.Id ?? "");
        return new(node.Scope, node, Facts.Element(type), common);
    }
}
