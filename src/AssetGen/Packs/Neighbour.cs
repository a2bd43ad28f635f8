using System.Collections.Concurrent;
using System.Text;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Lang;
using AssetGen.Game;
using AssetGen.Game.Crafting;
using AssetGen.Game.Installed;
using AssetGen.Game.Shapes;
using AssetGen.Storage;

namespace AssetGen.Packs;

/// <summary>
/// The game or another mod, by its files or by an index of them. Each list is made when first asked for. Any thread may
/// ask, and no file is held open.
/// </summary>
internal sealed class Neighbour
{
    private readonly PackSource? source;
    private readonly GameIndex? index;
    private readonly ConcurrentDictionary<string, bool> consulted = [];
    private ModContents? contents;

    public Neighbour(PackSource source, bool isGame) => (this.source, Paths, IsGame) = (source, source.Paths, isGame);

    public Neighbour(GameIndex index) =>
        (this.index, Paths, IsGame, Benches, Tabs, TextKeys, Schemas) = (
            index,
            index.Paths,
            true,
            [.. index.Benches],
            index.Tabs.ToHashSet(),
            index.TextKeys.ToHashSet(),
            index.Schemas
        );

    public bool IsGame { get; }

    /// <summary>The few files of the game that a project keeps, so what it lacks may exist all the same.</summary>
    public bool IsTaken => source is TakenFiles;

    /// <summary>Each path that has been read so far.</summary>
    public IEnumerable<string> Consulted => consulted.Keys;

    /// <summary>An index may be older than the game, so what it lacks may exist all the same.</summary>
    public bool IsIndex => source is null;

    /// <summary>Only an index holds them.</summary>
    public SchemaFacts? Schemas { get; }

    public PathSet Paths { get; }

    /// <summary>A mod's classes and sources. The game's are not read.</summary>
    public IEnumerable<CodeFile> Code { get; init; } = [];

    public JsonFile? Manifest =>
        field ??= Read(Pack.ManifestPath) is { } bytes
            ? ManifestFile.Read(PackFile.Copied(Pack.ManifestPath, bytes, Pack.ManifestPath), new DiagnosticBag())
            : null;

    /// <summary>Whether it was found in a folder of mods, as opposed to being named itself.</summary>
    public bool IsOneOfFolder { get; set; }

    public bool IsJar { get; init; }

    /// <summary>The server loads the assets of a folder or a zip in any case, and those of a jar only where its manifest says so.</summary>
    public bool BringsAssets => !IsJar || Manifest?.Root.Get("IncludesAssetPack").IsTrue == true;

    public string? Id => Manifest is { } manifest ? Pack.IdOf(manifest.Root) : null;

    /// <summary>The game has thousands of items, and names each of its benches as one.</summary>
    public IReadOnlyList<BenchFacts> Benches =>
        field ??= FindBenches(path => !IsGame || path.Contains("Bench", StringComparison.OrdinalIgnoreCase));

    /// <summary>Of the creative library, as items name them.</summary>
    public IReadOnlySet<string> Tabs =>
        field ??= JsonUnder(AssetFolders.Categories)
            .SelectMany(path => LibraryTabs.Of(Path.GetFileNameWithoutExtension(path), ReadJson(path)?.Root ?? default))
            .ToHashSet();

    /// <summary>With their files' prefixes, in the language that all others fall back to.</summary>
    public IReadOnlySet<string> TextKeys => field ??= Paths.Under(LangPath.Folder).SelectMany(KeysOf).ToHashSet();

    /// <summary>The version as the server's jar beside the game's assets spells it, if there is one.</summary>
    public string? ServerVersion { get; init; }

    /// <summary>For the game, its major and minor number. Null where nothing says it, as with an <c>Assets.zip</c> alone.</summary>
    public Version? GameVersion =>
        index?.GameVersion
        ?? GameVersions.MinorOf(ServerVersion)
        ?? (IsIndex ? null : GameVersions.MinorOf(Manifest?.Root.Get("Version").Text));

    /// <summary>False for a list of paths, and for an index of an earlier format.</summary>
    public bool HasChecksums => index?.HasChecksums ?? true;

    /// <summary>Two files with one checksum have the same content. Null where it is not known.</summary>
    public uint? ChecksumOf(string path) => index is null ? source?.ChecksumOf(path) : index.ChecksumOf(path);

    /// <summary>Its own assets and texts, whichever neighbours have the same.</summary>
    public ModContents ContentsFor(AssetTypes types) =>
        contents is { } listed && listed.IsSortedBy(types) ? listed : contents = new(this, types);

    public byte[]? Read(string path)
    {
        consulted.TryAdd(path, true);
        return source?.Read(path);
    }

    /// <summary>Its faults are its author's, so they are not reported.</summary>
    public JsonFile? ReadJson(string path, bool isLenient = false) =>
        Read(path) is { } bytes
            ? JsonFile.Read(
                path,
                bytes,
                new DiagnosticBag(),
                isLenient: isLenient,
                stopsAtEnd: AssetFolders.IsOfServer(path)
            )
            : null;

    public GameIndex ToIndex()
    {
        List<string> loaded = [.. Paths.Where(AssetFolders.IsLoaded)];
        Dictionary<string, uint> checksums = [];
        foreach (var path in loaded)
        {
            if (ChecksumOf(path) is { } checksum)
            {
                checksums[path] = checksum;
            }
        }

        return new(PathSet.Of(loaded), IsIndex ? Benches : FindBenches(_ => true), Tabs, TextKeys)
        {
            Schemas = Schemas,
            ChecksumOf = path => checksums.TryGetValue(path, out var checksum) ? checksum : null,
            GameVersion = GameVersion,
        };
    }

    private IEnumerable<string> JsonUnder(string folder) =>
        Paths.Under(folder).Where(path => path.EndsWith(".json", StringComparison.Ordinal));

    private BenchFacts[] FindBenches(Func<string, bool> isCandidate) =>
        [
            .. JsonUnder(AssetFolders.Items)
                .Where(path => isCandidate(path) && PackBenches.MayHold(Read(path)))
                .Order(StringComparer.Ordinal)
                .Select(path => PackBenches.Of(ReadJson(path)?.Root ?? default))
                .OfType<BenchFacts>(),
        ];

    private IEnumerable<string> KeysOf(string path) =>
        LangPath.Of(path) is { Locale: "en-US" } lang && Read(path) is { } bytes
            ? LangFile.Parse(Encoding.UTF8.GetString(bytes)).Entries.Select(entry => lang.Prefix + entry.Key)
            : [];
}
