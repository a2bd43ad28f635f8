using System.Collections.Concurrent;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Analysis;

/// <summary>
/// What a pack's files are and what they name, for one version of the game. Each part is worked out when it is first
/// asked for, on any thread. Nothing here reports a fault: a broken file simply has no types and no references.
/// </summary>
internal sealed class PackAnalysis
{
    private readonly Dictionary<string, PackFile> byPath = [];
    private readonly ConcurrentDictionary<Asset, List<Reference>> indexed = [];

    /// <summary>Held while a costly part is worked out, so that a second thread waits for it and does not repeat it.</summary>
    private object? gate;

    public PackAnalysis(IReadOnlyList<PackFile> files, TargetGame game, Surroundings surroundings)
    {
        (Files, Game) = (files, game);
        foreach (var file in files)
        {
            byPath[file.Path] = file;
        }

        Surroundings = surroundings.WithoutCopyOf(() => Manifest is { } manifest ? Pack.IdOf(manifest.Root) : null);
    }

    public IReadOnlyList<PackFile> Files { get; }

    public TargetGame Game { get; }

    public Surroundings Surroundings { get; }

    /// <summary>Null where the pack has none, or a broken one.</summary>
    public JsonFile? Manifest => field ??= ManifestFile.Read(Find(Pack.ManifestPath), new DiagnosticBag());

    public AssetCatalogue Assets => field ??= new(Files, Game, Surroundings, new DiagnosticBag());

    public PackTexts Texts => field ??= new(Files);

    public PackPrefabs Prefabs =>
        field ?? LazyInitializer.EnsureInitialized(ref field, ref gate, () => new(Files, Game.AssetTypes));

    public PrefabFiles PrefabFiles => field ??= new(this);

    public BlockMigrations BlockMigrations => field ??= new(this);

    /// <summary>All that the pack's own files name.</summary>
    public ReferenceIndex References =>
        field
        ?? LazyInitializer.EnsureInitialized(ref field, ref gate, () => new(new ReferenceFinder(this).InPack(indexed)));

    /// <summary>The classes and sources of the pack's own plugin, as far as they are at hand.</summary>
    public IEnumerable<CodeFile> OwnCode { private get; init; } = [];

    /// <summary>Where a project's hand-written pack lies, since the code beside that folder is its own.</summary>
    public string? HandWrittenFolder { private get; init; }

    /// <summary>Keeps the strings of the code, which takes longer to read than most packs do.</summary>
    public ReadMemory Memory { private get; init; } = ReadMemory.None;

    /// <summary>
    /// The strings in the code of the pack's plugin and of the other mods. On a whole server only its dependencies
    /// count, or every jar would be read again for every pack.
    /// </summary>
    public PluginCode Code =>
        field
        ?? LazyInitializer.EnsureInitialized(ref field, ref gate, () =>
            Memory.Recall("code", ReadCode, basis: (Surroundings, HandWrittenFolder))
        );

    /// <summary>The same pack as if it lacked the files at these paths.</summary>
    public PackAnalysis Without(HashSet<string> paths) =>
        new([.. Files.Where(file => !paths.Contains(file.Path))], Game, Surroundings)
        {
            OwnCode = OwnCode,
            HandWrittenFolder = HandWrittenFolder,
            Memory = Memory,
        };

    /// <summary>By its exact path, as the game finds a file.</summary>
    public PackFile? Find(string path) => byPath.GetValueOrDefault(path);

    /// <summary>The interface takes <c>X@2x.png</c> for <c>X.png</c>, so this gives the doubled path where only that exists.</summary>
    public string InterfaceFileFor(string path) =>
        UiPaths.IsPicture(path) && !Has(path) && Has(UiPaths.Doubled(path)) ? UiPaths.Doubled(path) : path;

    /// <summary>Whether the pack, another mod or the game has a file at exactly this path.</summary>
    public bool Has(string path) => byPath.ContainsKey(path) || Surroundings.Has(path);

    /// <summary>
    /// The type at each place of an asset, whoever it belongs to; null where it cannot be read. The result is not
    /// kept, since a large pack has half a million values.
    /// </summary>
    public TypedValue? TypesOf(Asset asset) =>
        asset.Json is { } json
            ? new ValueTyper(Assets).Type(new(asset.Type.Name, json.Root, Assets.Shapes[asset.Type.Name]))
            : null;

    /// <summary>
    /// Gives each of the pack's assets with its types, as <see cref="TypesOf"/> does. What they name is noted on the
    /// way, so that <see cref="References"/> need not work the types out again.
    /// </summary>
    public void ForEachAsset(Action<Asset, TypedValue?> visit)
    {
        var references = new AssetReferences(this);
        foreach (var asset in Assets.All)
        {
            var root = TypesOf(asset);
            indexed[asset] = references.Find(asset, root);
            visit(asset, root);
        }
    }

    /// <summary>What the game or another mod names.</summary>
    /// <param name="neighbour">One of the surroundings. An index has no content, and so gives nothing.</param>
    /// <param name="isWanted">Chooses files by their path, since the game has tens of thousands.</param>
    public ReferenceIndex ReferencesOf(Neighbour neighbour, Func<string, bool> isWanted) =>
        new(new ReferenceFinder(this).In(neighbour, isWanted));

    private PluginCode ReadCode() =>
        new(
            OwnCode,
            Surroundings.Neighbours.Where(mod => !Surroundings.IsWholeServer || LoadOrder.Names(Manifest, mod.Id))
        );
}
