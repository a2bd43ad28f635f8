using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Packs;
using AssetGen.Queries;
using AssetGen.Workspace;

namespace AssetGen.Editing.Names;

/// <summary>
/// The ids, files and texts that a snapshot can name: its own, its neighbours' and the game's. Every format of file
/// completes, describes and finds them through here. Any thread may ask.
/// </summary>
internal sealed class KnownNames
{
    private readonly Snapshot snapshot;
    private readonly List<NeighbourNames> neighbours;
    private readonly NameDescriptions descriptions;
    private readonly NamePlaces places;

    public KnownNames(Snapshot snapshot, Func<Neighbour, NeighbourNames> namesOf)
    {
        this.snapshot = snapshot;
        neighbours = [.. Analysis.Surroundings.Neighbours.Select(namesOf)];
        Lists = new(Analysis, neighbours);
        descriptions = new(Analysis, neighbours);
        places = new(snapshot, neighbours, Lists);
    }

    public PackAnalysis Analysis => snapshot.Analysis;

    /// <summary>All names of a sort, with the pack that has each.</summary>
    public NameLists Lists { get; }

    /// <summary>Completes an id, a bench, a tab of the creative library or a text's whole key.</summary>
    /// <param name="type">As <see cref="NameLists.Of"/> takes it.</param>
    /// <param name="typed">The part of the name that stands before the cursor.</param>
    /// <param name="replaces">All of the name that is written.</param>
    public CompletionList Complete(string type, string typed, TextRange replaces) =>
        Complete(
            Lists.Of(type),
            typed,
            name => new(name, type == NameTypes.Text ? CompletionKind.Text : CompletionKind.Id, replaces),
            name => new(ReferenceIndex.TypeOfName(type), name)
        );

    /// <summary>Completes a path from <c>Common/</c>. Where too many files match, the next folders come first.</summary>
    /// <param name="type">The folders and the ending that the place takes.</param>
    /// <param name="typed">The part of the path that stands before the cursor.</param>
    /// <param name="replaces">All of the path that is written.</param>
    /// <param name="isInterface">Whether the game takes <c>X@2x.png</c> for <c>X.png</c> there.</param>
    public CompletionList CompleteFile(FileType type, string typed, TextRange replaces, bool isInterface = false)
    {
        var lists = Lists.OfFiles(type, isInterface);
        var files = Complete(
            lists,
            typed,
            name => new(name, CompletionKind.File, replaces),
            name => new(NameTypes.File, Analysis.InterfaceFileFor(AssetFolders.Common + name))
        );
        return files.IsIncomplete ? CompletionList.Join([NextFolders.Of(lists, typed, replaces), files]) : files;
    }

    /// <summary>Completes from any lists, and gives each entry its pack and its description.</summary>
    public CompletionList Complete(
        IEnumerable<NameList> lists,
        string typed,
        Func<string, Completion> complete,
        Func<string, Subject> subjectOf
    )
    {
        var matches = new Matches<string>(typed);
        foreach (var list in lists)
        {
            foreach (var name in list.Names.TakeWhile(_ => !matches.IsFull))
            {
                matches.Offer(name, list.Source);
            }
        }

        return matches.ToList(
            (name, source) => complete(name) with { Detail = source, Documentation = () => Describe(subjectOf(name)) }
        );
    }

    /// <summary>Markdown for an id, a file or a text. Null where no pack is known to have it.</summary>
    public string? Describe(Subject subject) => descriptions.Of(subject);

    /// <summary>Where an id, a file or a text is defined. For what is generated, that is in its definition.</summary>
    public Place? Locate(Subject subject) => places.Of(subject);

    /// <summary>A place inside an asset of any pack, or else its start.</summary>
    public Place? Locate(Asset? asset, SourcePosition? position = null) => places.OfAsset(asset, position);

    /// <summary>A place in a document that <see cref="OpenDocument"/> gave. For a generated one, that is in its page.</summary>
    public Place? LocateInMarkup(string path, SourcePosition position) => places.InMarkup(path, position);

    /// <summary>A .ui file by its path in any pack, as far as it can be read. Null where its content is not at hand.</summary>
    public UiDocument? OpenDocument(string path) =>
        Analysis.Find(path) is { } own
            ? new(path, UiParser.ReadDespiteFaults(SourceFile.Decode(own.SourcePath, own.Content)))
            : neighbours.Find(other => other.Neighbour.Paths.Contains(path))?.OpenDocument(path);

    /// <summary>Makes the lists that take long for a whole game.</summary>
    public void Prepare()
    {
        Lists.Of(AssetType.Item);
        Lists.Of(NameTypes.Text);
        Lists.Of(NameLists.Bench);
        Lists.OfFiles(new("", []), isInterface: false);
    }
}
