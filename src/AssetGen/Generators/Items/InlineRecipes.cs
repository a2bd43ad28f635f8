using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Shapes;
using AssetGen.Game.Crafting;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Values;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>Recipes that are written inside their items.</summary>
internal sealed class InlineRecipes(GeneratorContext context)
{
    /// <summary>The pack's benches may not be made yet, so they are read from their definitions.</summary>
    private readonly BenchFacts[] benches =
    [
        .. context.Definitions.All<Bench>().Select(FactsOf),
        .. PackBenches.Read(context.Pack, new()),
        .. context.Game.Benches,
    ];

    /// <summary>One of the pack's benches or the game's, by its id or short name.</summary>
    public BenchFacts? FindBench(string name) => benches.Find(name);

    public JsonObject Describe(ItemRecipe own, ItemRecipe usual)
    {
        // The usual tab and tier belong to the usual bench.
        var isElsewhere = own.Bench is { } bench && benches.Find(bench)?.Id != usual.Bench;
        var recipe = own.Over(isElsewhere ? usual.Without(nameof(usual.Category), nameof(usual.Tier)) : usual);
        context.Diagnostics.RequireAny(recipe, "'recipe'", nameof(recipe.Input));
        return Patch([], recipe);
    }

    /// <summary>Changes only what <paramref name="recipe"/> names.</summary>
    public JsonObject Patch(JsonObject written, ItemRecipe recipe)
    {
        written.Patch(Map(("Input", ListOrNull(recipe.Input.Select(RecipeGenerator.Material)))));
        if (recipe.Bench is { } bench)
        {
            written["BenchRequirement"] = List(Requirement(recipe, bench));
        }
        else if (written["BenchRequirement"] is JsonArray and [JsonObject first, ..])
        {
            var tabs = recipe.Category is [] ? null : Requirement(recipe, $"{first["Id"]}")["Categories"]?.DeepClone();
            first.Patch(Map(("Categories", tabs), ("RequiredTierLevel", recipe.Tier)));
        }

        return written.Patch(
            Map(
                ("OutputQuantity", recipe.Has(nameof(recipe.Quantity)) ? recipe.Quantity : null),
                ("TimeSeconds", recipe.Time)
            )
        );
    }

    private static BenchFacts FactsOf(Bench bench) =>
        new(
            bench.Id,
            bench.Type.ToString(),
            bench.Upgrades.Count + 1,
            bench.Type == BenchType.Crafting ? [.. bench.Categories.Select(tab => tab.Id)] : []
        );

    private JsonObject Requirement(ItemRecipe recipe, string bench) =>
        RecipeGenerator.Requirement(new Recipe(bench) { Bench = bench }.Over(recipe), benches.Find(bench));
}
