using AssetGen.Analysis;
using AssetGen.Cli.LanguageServer.Documents;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Cli.LanguageServer.Workspaces;
using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Queries;
using AssetGen.Workspace;

namespace AssetGen.Cli.LanguageServer.Features;

/// <summary>The places that <c>assetgen refs</c> lists for the name under the cursor, or else for the file's own asset.</summary>
internal sealed class References(DocumentInPack file, ReadOnlyCopies copies)
{
    public List<Location> Find(ReferenceParams asked, CancellationToken cancellation)
    {
        var snapshot = file.State.Opener.Open(file.State.Unsaved, cancellation);
        if (NameInFile.Find(file, asked.Position, snapshot) is not { } name)
        {
            return [];
        }

        var analysis = snapshot.Analysis;
        var answer = new UseQuery(analysis) { OnlyType = name.Type }.Ask(name.Name);
        List<Location?> found =
        [
            .. asked.Context?.IncludeDeclaration == true
                ? answer.Subjects.SelectMany(subject => Declarations(subject, analysis))
                : [],
            .. UsesOfGenerated(name, snapshot).Select(file.State.Locate),
        ];
        foreach (var use in answer.Uses)
        {
            cancellation.ThrowIfCancellationRequested();
            found.Add(Locate(use.From.Owner, use.Position));
        }

        return [.. found.OfType<Location>().Distinct()];
    }

    /// <summary>A definition such as a metal is no asset itself, and is named through the ids that it generates.</summary>
    private static IEnumerable<SourcePosition> UsesOfGenerated(NameInFile name, Snapshot snapshot)
    {
        var definitions = (name.Type is null ? snapshot.Project?.Definitions.Definitions : null) ?? [];
        var keys = definitions
            .Where(definition => definition.Id == name.Name)
            .Select(definition => definition.Position)
            .ToList();
        return snapshot
            .Analysis.Assets.All.Where(asset => keys.Contains(asset.Position))
            .SelectMany(asset => snapshot.Analysis.References.To(asset.Type.Name, asset.Id))
            .Where(reference => reference.Place.IsExact)
            .Select(reference => reference.Place.Position);
    }

    private IEnumerable<Location?> Declarations(Subject subject, PackAnalysis analysis) =>
        subject.Type switch
        {
            NameTypes.File => [analysis.Find(subject.Name) is { } own ? file.State.Locate(own.Position) : null],
            NameTypes.Text => analysis.Texts.Files.SelectMany(lang =>
                lang.Lang.Entries.Where(entry => lang.Place.Prefix + entry.Key == subject.Name)
                    .Select(entry => file.State.Locate(lang.PositionOf(entry)))
            ),
            _ =>
            [
                analysis.Assets.Find(subject.Type, subject.Name) is { } asset
                    ? Locate(asset.Owner, asset.Position)
                    : null,
            ],
        };

    /// <summary>A string in another mod's compiled class has no text to show.</summary>
    private Location? Locate(Neighbour? owner, SourcePosition place) =>
        owner is null ? file.State.Locate(place)
        : place.File.Path.EndsWith(".class", StringComparison.Ordinal) ? null
        : copies.Locate(place, () => owner.Read(place.File.Path));
}
