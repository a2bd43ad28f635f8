using AssetGen.Analysis;
using AssetGen.Editing.Yaml.Slots;
using AssetGen.Editing.Yaml.Syntax;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Queries;

namespace AssetGen.Editing.Yaml;

/// <summary>A definition's own id, and the assets that the definition makes.</summary>
internal sealed class DefinedName(YamlContext context, string path, SlotKey kind, string id)
{
    private const int MostListed = 12;

    /// <summary>The one that has the definition's own id comes first, and then the items.</summary>
    private List<Asset> Assets =>
        field ??= [
            .. FindAssets().OrderBy(asset => !IsNamesake(asset)).ThenBy(asset => asset.Type.Name != AssetType.Item),
        ];

    /// <summary>
    /// The asset with the definition's id. A metal has none, and its id is then of no type: <c>rename</c> takes such a
    /// name, and all that is derived from it follows.
    /// </summary>
    public Subject Subject =>
        Assets is [var first, ..] && IsNamesake(first) ? SubjectOf(first) : new(NameTypes.Unknown, id);

    public string Describe()
    {
        var others = Assets.Skip(1).Select(asset => asset.Id).Distinct().ToList();
        var more = others.Count > MostListed ? $" and {others.Count - MostListed} more" : "";
        return Markdown.Paragraphs(
            Assets is [var first, ..] ? context.Names.Describe(SubjectOf(first)) : null,
            others is []
                ? null
                : $"It also makes {string.Join(", ", others.Take(MostListed).Select(Markdown.Code))}{more}.",
            $"{Markdown.Code(id)} is one of the {Markdown.Code(kind.Name)}. {kind.Meaning?.Invoke()}"
        );
    }

    /// <summary>Null unless the definition changes or replaces an asset of the game or of another mod.</summary>
    public Place? LocateOriginal() =>
        Assets is [var first, ..]
        && context.Analysis.Assets.FindOutside(first.Type.Name, id) is { Owner: { } owner } original
            ? Place.Inside(owner, context.Analysis, original.Position)
            : null;

    private static Subject SubjectOf(Asset asset) => new(ReferenceIndex.TypeOfName(asset.Type.Name), asset.Id);

    private bool IsNamesake(Asset asset) => asset.Id.Equals(id, StringComparison.OrdinalIgnoreCase);

    /// <summary>The editor's text may have moved on, so the definition is looked for in the text that the snapshot read.</summary>
    private IEnumerable<Asset> FindAssets()
    {
        var fromFile = context.Analysis.Assets.All.FindAll(asset =>
            asset.KeptFor is null && asset.File?.Origin?.Start.File.Path == path
        );
        if (fromFile is not [{ Position.File: var file }, ..] || FindEntry(YamlOutline.Of(file.Text)) is not { } entry)
        {
            return [];
        }

        // A quoted key starts one character before its text.
        var start = entry.Key.Range.Start - (entry.Key.IsQuoted ? 1 : 0);
        return fromFile.Where(asset => file.OffsetOf(asset.Position) is var at && at >= start && at < entry.End);
    }

    private YamlEntry? FindEntry(YamlOutline outline) =>
        outline
            .Documents.OfType<YamlMap>()
            .SelectMany(document => document.Entries)
            .Where(section => section.Key.Text.Equals(kind.Name, StringComparison.OrdinalIgnoreCase))
            .Select(section => (section.Value as YamlMap)?.Find(id))
            .FirstOrDefault(entry => entry is not null);
}
