using AssetGen.Definitions;
using AssetGen.Game.Crafting;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Items;
using AssetGen.Packs;

namespace AssetGen.Generators;

/// <summary>
/// What the pack held when a round began. Most rounds ask nothing of it, so each index is built on first use, but
/// always from the same files.
/// </summary>
/// <param name="project">The project.</param>
/// <param name="files">The author's files and those of the earlier rounds.</param>
/// <param name="recipes">The generated recipes. Those that are added to the list afterwards do not count.</param>
internal sealed class EarlierWork(ProjectContext project, PackView files, IReadOnlyList<Recipe> recipes)
{
    private readonly int recipeCount = recipes.Count;
    private Dictionary<Asset, ParentItem> parents = [];
    private AssetCatalogue? assets;
    private List<BenchFacts>? ownBenches;
    private Dictionary<string, Recipe>? firstRecipes;

    /// <summary>The pack's assets, with those of the game and the mods beside it.</summary>
    public AssetCatalogue Assets =>
        assets ??= new(files.Files, project.Game, project.Surroundings, project.Diagnostics);

    /// <summary>One of the pack's benches or the game's, by its id or short name.</summary>
    public BenchFacts? FindBench(string name) => Benches.Find(name);

    /// <summary>An item's own recipe is generated before any recipe that gives it as salvage, so this is its own.</summary>
    public Recipe? FirstRecipeFor(string itemId)
    {
        firstRecipes ??= AddRecipes(new(StringComparer.OrdinalIgnoreCase), 0, recipeCount);
        return firstRecipes.GetValueOrDefault(itemId);
    }

    /// <summary>All the children of an item share one, so that its ties are found once.</summary>
    public ParentItem AsParent(Asset item) =>
        parents.TryGetValue(item, out var known) ? known : parents[item] = new(item, Assets, project.Game);

    /// <summary>
    /// Hands the indexes on to the next round, so that a long line of parents takes linear time. This one must not
    /// be used afterwards.
    /// </summary>
    public EarlierWork ExtendTo(PackView later)
    {
        assets?.Add(later.Since(files), project.Diagnostics);
        ownBenches?.AddRange(PackBenches.Read(later.Since(files), new()));
        return new(project, later, recipes)
        {
            parents = parents,
            assets = assets,
            ownBenches = ownBenches,
            firstRecipes = firstRecipes is null ? null : AddRecipes(firstRecipes, recipeCount, recipes.Count),
        };
    }

    private BenchFacts[] Benches => field ??= [.. OwnBenches, .. project.Game.Benches];

    /// <summary>A bench of this round or a later one has no file yet, so it is read from its definition.</summary>
    private List<BenchFacts> OwnBenches =>
        ownBenches ??= [.. project.Definitions.All<Bench>().Select(FactsOf), .. PackBenches.Read(files.Files, new())];

    private static BenchFacts FactsOf(Bench bench) =>
        new(
            bench.Id,
            bench.Type.ToString(),
            bench.Upgrades.Count + 1,
            bench.Type == BenchType.Crafting ? [.. bench.Categories.Select(tab => tab.Id)] : []
        );

    private Dictionary<string, Recipe> AddRecipes(Dictionary<string, Recipe> byOutput, int start, int end)
    {
        for (var index = start; index < end; index++)
        {
            byOutput.TryAdd(OwnRecipes.OutputOf(recipes[index]) ?? "", recipes[index]);
        }

        return byOutput;
    }
}
