using AssetGen.Analysis;
using AssetGen.Definitions;
using AssetGen.Editing.Names;
using AssetGen.Editing.Yaml.Words;
using AssetGen.Game;
using AssetGen.KeyReference;
using AssetGen.Workspace;

namespace AssetGen.Editing.Yaml;

/// <summary>What is known of a project while one question about its definitions is answered.</summary>
/// <param name="snapshot">The project.</param>
/// <param name="names">Its ids and files, and those around it.</param>
/// <param name="docs">Reading these takes longer than a completion may, so only hovers ask for them.</param>
internal sealed class YamlContext(Snapshot snapshot, KnownNames names, Lazy<KeyDocs> docs)
{
    public Snapshot Snapshot => snapshot;

    public KnownNames Names => names;

    public KeyDocs Docs => docs.Value;

    public PackAnalysis Analysis => snapshot.Analysis;

    public TargetGame Game => Analysis.Game;

    public IReadOnlyList<Definition> Definitions => snapshot.Project?.Definitions.Definitions ?? [];

    public IReadOnlyList<OwnKind> OwnKinds => snapshot.Project?.Definitions.OwnKinds ?? [];

    /// <summary>Those that the pack has texts in.</summary>
    public WordList Locales => new(Analysis.Texts.Files.Select(file => file.Place.Locale).Prepend(PackTexts.English));
}
