using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Editing.Names;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Queries;

namespace AssetGen.Editing.Ui;

/// <summary>Helps with a .ui file.</summary>
/// <param name="cursor">Where the author is.</param>
/// <param name="names">What the pack can name.</param>
/// <param name="path">Where the file lands in the pack.</param>
internal sealed class MarkupAssistant(Cursor cursor, KnownNames names, string path) : FileAssistant(cursor, names)
{
    private readonly MarkupOutline outline = new(cursor.Text, cursor.Offset);

    private MarkupSite Site => field ??= new(Cursor.File, path, outline.Around, Names);

    public override CompletionList Complete() =>
        outline.Token is { } token && token.Content.Touches(Cursor.Offset)
            ? new MarkupCompletions(Site, outline, token, Names).List(Cursor.Text[token.Content.Start..Cursor.Offset])
            : CompletionList.Empty;

    public override NameAtCursor? FindName() =>
        outline.Token is { } token && SubjectOf(token, token.Content.In(Cursor.Text)) is { } subject
            ? new(subject, token.Content)
            : null;

    public override Hover? Hover()
    {
        var markdown = outline.Token switch
        {
            { Kind: MarkupKind.Word } word => DescribeWord(word.Text),
            { Kind: MarkupKind.Reference } when FindImport() is { } import => Names.Describe(import),
            { Kind: MarkupKind.Reference } name when Site.Bind(name.Text) is { } reference => MarkupDescriptions.OfName(
                Site,
                reference
            ),
            _ => null,
        };
        return markdown is not null && outline.Token is { } token ? new(markdown, token.Range) : base.Hover();
    }

    public override Place? FindDefinition() =>
        outline.Token switch
        {
            { Kind: MarkupKind.Reference } when FindImport() is { } import => Names.Locate(import),
            { Kind: MarkupKind.Reference } name => FindDeclaration(name.Text),
            { Kind: MarkupKind.Hash } id when outline is { FollowsName: false, Member: null } => FindPart(id.Text[1..]),
            _ => base.FindDefinition(),
        };

    private Subject? SubjectOf(MarkupToken token, string name)
    {
        if (token.Kind != MarkupKind.String || name == "")
        {
            return token.Kind == MarkupKind.Key && name != "" ? new(NameTypes.Text, name) : null;
        }

        var isFile =
            outline.Member is ['$', ..]
            || (UiPaths.MayHoldPath(outline.Member ?? "") && (UiPaths.IsPicture(name) || UiPaths.IsSound(name)));
        return outline.Member == "ItemId" ? new(AssetType.Item, name)
            : isFile && UiPaths.Resolve(path, name) is { } file
                ? new(NameTypes.File, Names.Analysis.InterfaceFileFor(file))
            : null;
    }

    /// <summary>The document, where the cursor is on the <c>$C</c> of a reference.</summary>
    private Subject? FindImport() =>
        outline.Token is { } token
        && token.Text.Split('.')[0] is ['$', .. var alias]
        && Cursor.Offset <= token.Range.Start + 1 + alias.Length
        && Site.Document.PathOf(alias) is { } file
            ? new(NameTypes.File, file)
            : null;

    private string? DescribeWord(string word)
    {
        if (outline.Next?.Is(":") == true)
        {
            return Site.OwnersOf(outline.Around).FindAll(owner => owner.Members.ContainsKey(word)) is [var only]
                ? MarkupDescriptions.OfMember(Site.Facts, only, word)
                : null;
        }

        var namesType = outline.Member is null || outline.Next is { Text: "(" or "{" } or { Kind: MarkupKind.Hash };
        return namesType && Site.Facts.Types.TryGetValue(word, out var type) ? MarkupDescriptions.OfType(type) : null;
    }

    private Place? FindDeclaration(string name)
    {
        if (Site.Bind(name) is not { } reference || Site.Resolver.Find(reference) is not { } declared)
        {
            return null;
        }

        var variable = declared
            .File.Root.WithDescendants()
            .OfType<UiElement>()
            .SelectMany(element => element.Variables)
            .FirstOrDefault(member => member.Value == declared.Value);
        return PlaceIn(declared.File, variable?.Position ?? declared.Value.Position);
    }

    private Place? FindPart(string id) =>
        Site.Element.Parts.FirstOrDefault(part => part.Id == id) is { } found
            ? PlaceIn(found.File, found.Source.Position)
            : null;

    private Place? PlaceIn(UiDocument document, SourcePosition position) =>
        document == Site.Document
            ? Place.InFolder(Cursor.Snapshot, position)
            : Names.LocateInMarkup(document.Path, position);
}
