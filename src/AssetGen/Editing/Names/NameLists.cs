using System.Collections.Concurrent;
using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Content;
using AssetGen.Game.Crafting;
using AssetGen.Game.Names;
using AssetGen.Game.Shapes;
using AssetGen.Packs;
using AssetGen.Queries;

namespace AssetGen.Editing.Names;

/// <summary>The names of one sort that one pack has.</summary>
/// <param name="Source">What to call that pack.</param>
/// <param name="Names">In the order in which to offer them.</param>
internal sealed record NameList(string Source, IEnumerable<string> Names);

/// <summary>Lists names by their sort. The pack's own come first, then other mods', and then the game's.</summary>
internal sealed class NameLists(PackAnalysis analysis, List<NeighbourNames> neighbours)
{
    /// <summary>What <c>game/references.tsv</c> calls the id that a recipe names its bench by.</summary>
    public const string Bench = "Bench";

    /// <summary>What that table calls a tab of the creative library.</summary>
    public const string Tab = "Tab";

    public const string OwnSource = "this pack";

    private const string Quality = "ItemQuality";

    private const string DoubledEnding = "@2x.png";

    private readonly ConcurrentDictionary<string, List<NameList>> byType = [];

    public List<ExportedName> OwnExports => field ??= NodeExports.OfPack(analysis);

    private SortedNames OwnFiles =>
        field ??= new(
            analysis
                .Files.Select(file => file.Path)
                .Where(path => path.StartsWith(AssetFolders.Common, StringComparison.Ordinal))
                .Select(AssetFolders.WithoutCommon)
        );

    private IEnumerable<BenchFacts> OwnBenches =>
        analysis.Assets.OwnOf(AssetType.Item).Select(item => PackBenches.Of(item.Root)).OfType<BenchFacts>();

    /// <summary>A name may be in several of the lists, and the first one counts.</summary>
    /// <param name="type">A type of asset, <see cref="Bench"/>, <see cref="Tab"/> or <see cref="NameTypes.Text"/>.</param>
    public IReadOnlyList<NameList> Of(string type) => byType.GetOrAdd(type, List);

    /// <summary>Paths from <c>Common/</c>. For the interface, <c>X@2x.png</c> is listed as <c>X.png</c>.</summary>
    public List<NameList> OfFiles(FileType type, bool isInterface)
    {
        return [new(OwnSource, Select(OwnFiles)), .. OfNeighbours(neighbour => Select(neighbour.CommonFiles))];

        IEnumerable<string> Select(SortedNames files) =>
            (type.Roots is [] ? files.All : type.Roots.SelectMany(root => files.StartingWith(root)))
                .Where(path => path.EndsWith(type.Extension, StringComparison.Ordinal))
                .Select(path => isInterface ? AtSingleSize(path) : path);
    }

    /// <summary>The names that a node of world generation of this kind can import.</summary>
    public List<NameList> OfExports(string kind)
    {
        return [new(OwnSource, Select(OwnExports)), .. OfNeighbours(other => Select(other.ExportsFor(analysis)))];

        IEnumerable<string> Select(List<ExportedName> exports) =>
            exports.Where(export => (export.Kind ?? kind) == kind).Select(export => export.Text);
    }

    /// <summary>The tabs of every bench with this id, which several blocks may share.</summary>
    public IEnumerable<string> CategoriesOfBench(string? id) =>
        OwnBenches
            .Concat(neighbours.SelectMany(other => other.Neighbour.Benches))
            .Concat(analysis.Game.Benches)
            .Where(bench => bench.Id == id)
            .SelectMany(bench => bench.Categories);

    private static string AtSingleSize(string path) =>
        path.EndsWith(DoubledEnding, StringComparison.Ordinal) ? path[..^DoubledEnding.Length] + ".png" : path;

    private static NameList Own(IEnumerable<string> names) => new(OwnSource, new SortedNames(names).All);

    private static NameList BuiltIn(IEnumerable<string> names) => new(PackNames.Game, new SortedNames(names).All);

    private IEnumerable<NameList> OfNeighbours(Func<NeighbourNames, IEnumerable<string>> namesOf) =>
        neighbours.Select(other => new NameList(PackNames.Of(analysis, other.Neighbour), namesOf(other)));

    private List<NameList> List(string type) =>
        type switch
        {
            NameTypes.Text => [Own(analysis.Texts.InEnglish.Keys), .. OfNeighbours(other => other.TextKeys.All)],
            Bench => ListBenches(),
            Tab => ListTabs(),
            AssetType.Block => [.. ListAssets(type), .. ListAssets(AssetType.Item, MayBeBlock)],
            _ => ListAssets(type),
        };

    private bool MayBeBlock(Asset item) => !analysis.Assets.Resolve(item)[AssetType.Block].IsAbsent;

    /// <summary>The hidden copy that keeps a former id alive is not for new uses.</summary>
    private List<NameList> ListAssets(string typeName, Func<Asset, bool>? isOffered = null)
    {
        var types = analysis.Game.AssetTypes;
        if (types.Named(typeName) is not { } type)
        {
            return [];
        }

        var own = analysis
            .Assets.OwnOf(typeName)
            .Where(asset => asset.KeptFor is null && isOffered?.Invoke(asset) != false);
        return
        [
            Own(own.Select(asset => asset.Id)),
            .. OfNeighbours(other => other.IdsOf(type, types).All),
            BuiltIn(type.BuiltInIds.Concat(analysis.Surroundings.Game is null ? ListedIdsOf(typeName) : [])),
        ];
    }

    /// <summary>Without the game, the built-in lists stand in for it. They may be older than the target.</summary>
    private IEnumerable<string> ListedIdsOf(string type) =>
        analysis
            .Game.ListedIdsOf(type)
            .Concat(type == Quality ? analysis.Game.Qualities.Keys : [])
            .Where(id => analysis.Game.FindRenaming(type, id) is null);

    private List<NameList> ListBenches() =>
        [
            Own(OwnBenches.Select(bench => bench.Id)),
            .. OfNeighbours(other => other.Neighbour.Benches.Select(bench => bench.Id)),
            BuiltIn(analysis.Game.Benches.Select(bench => bench.Id)),
        ];

    private List<NameList> ListTabs() =>
        [
            Own(
                analysis
                    .Assets.OwnOf(AssetType.Category)
                    .SelectMany(section => LibraryTabs.Of(section.Id, section.Root))
            ),
            .. OfNeighbours(other => new SortedNames(other.Neighbour.Tabs).All),
            BuiltIn(analysis.Surroundings.Game?.Tabs.Count > 0 ? [] : analysis.Game.LibraryTabs),
        ];
}
