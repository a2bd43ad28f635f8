using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Queries;
using AssetGen.Workspace;

namespace AssetGen.Editing.Names;

/// <summary>Finds where an id, a file or a text is defined.</summary>
internal sealed class NamePlaces(Snapshot snapshot, List<NeighbourNames> neighbours, NameLists lists)
{
    private PackAnalysis Analysis => snapshot.Analysis;

    /// <summary>Null where no pack has it, or only an index knows of it.</summary>
    public Place? Of(Subject subject) =>
        subject.Type switch
        {
            NameTypes.File => OfFile(subject.Name),
            NameTypes.Text => OfOwnText(subject.Name) ?? OfOutsideText(subject.Name),
            NameTypes.Export => OfExport(subject.Name),
            NameLists.Bench => OfAsset(
                Analysis.Assets.All.Find(asset => PackBenches.Of(asset.Root)?.Id == subject.Name)
            ),
            _ => OfAsset(Analysis.Assets.Find(subject)),
        };

    public Place? OfAsset(Asset? asset, SourcePosition? position = null) =>
        asset is null ? null
        : asset.Owner is { } owner ? Place.Inside(owner, Analysis, position ?? asset.Position)
        : Place.InFolder(snapshot, position ?? asset.Position);

    public Place? InMarkup(string path, SourcePosition position) =>
        Analysis.Find(path) is { } own
            ? Place.InFolder(snapshot, own.Origin?.OfMarkup(position) ?? position)
            : Outside(position);

    private Place? OfFile(string path) =>
        Analysis.Find(path) is { } own ? Place.InFolder(snapshot, own.Position) : Outside(SourcePosition.Of(path));

    private Place? Outside(SourcePosition position) =>
        neighbours.Find(other => other.Neighbour.Paths.Contains(position.File.Path)) is { } owner
            ? Place.Inside(owner.Neighbour, Analysis, position)
            : null;

    private Place? OfExport(string name)
    {
        if (lists.OwnExports.Find(export => export.Text == name) is { } own)
        {
            return Place.InFolder(snapshot, own.Position);
        }

        var outside = neighbours
            .SelectMany(other => other.ExportsFor(Analysis))
            .FirstOrDefault(export => export.Text == name);
        return outside is null ? null : Outside(outside.Position);
    }

    private Place? OfOwnText(string key) =>
        Analysis
            .Texts.Files.OrderBy(file => file.Place.Locale != PackTexts.English)
            .Select(file => GeneratedPartOf(file, key) ?? file)
            .SelectMany(file => file.EntriesOf(key), (file, entry) => Place.InFolder(snapshot, file.PositionOf(entry)))
            .FirstOrDefault(place => place is not null);

    /// <summary>A build adds its lines to a hand-written file, and only its own copy of them knows their definitions.</summary>
    private LangSource? GeneratedPartOf(LangSource file, string key) =>
        snapshot.Project?.Pack.Find(file.File.Path) is { } generated
        && generated != file.File
        && LangSource.Read(generated, file.Place) is var part
        && part.EntriesOf(key).Any()
            ? part
            : null;

    private Place? OfOutsideText(string key)
    {
        foreach (var other in neighbours)
        {
            if (other.Texts.TryGetValue(key, out var text))
            {
                return Place.Inside(other.Neighbour, Analysis, new SourceFile(text.Path).At(text.Entry.FirstLine));
            }
        }

        return null;
    }
}
