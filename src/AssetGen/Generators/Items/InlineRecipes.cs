using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>Recipes that are written inside their items.</summary>
internal static class InlineRecipes
{
    public static JsonObject Describe(KindContext context, ItemRecipe own, ItemRecipe usual)
    {
        // The usual tab and tier belong to the usual bench.
        var isElsewhere = own.Bench is { } bench && context.Earlier.FindBench(bench)?.Id != usual.Bench;
        var recipe = own.Over(isElsewhere ? usual.Without(nameof(usual.Category), nameof(usual.Tier)) : usual);
        context.Diagnostics.RequireAny(recipe, "'recipe'", nameof(recipe.Input));
        return Patch(context, [], recipe);
    }

    /// <summary>Changes only what <paramref name="recipe"/> names.</summary>
    public static JsonObject Patch(KindContext context, JsonObject written, ItemRecipe recipe)
    {
        written.Patch(Map(("Input", ListOrNull(recipe.Input.Select(RecipeGenerator.Material)))));
        if (recipe.Bench is { } bench)
        {
            written["BenchRequirement"] = List(Requirement(context, recipe, bench));
        }
        else if (written["BenchRequirement"] is JsonArray and [JsonObject first, ..])
        {
            var tabs = recipe.Category is []
                ? null
                : Requirement(context, recipe, $"{first["Id"]}")["Categories"]?.DeepClone();
            first.Patch(Map(("Categories", tabs), ("RequiredTierLevel", recipe.Tier)));
        }

        return written.Patch(
            Map(
                ("OutputQuantity", recipe.Has(nameof(recipe.Quantity)) ? recipe.Quantity : null),
                ("TimeSeconds", recipe.Time),
                ("KnowledgeRequired", recipe.NeedsKnowledge),
                ("RequiredMemoriesLevel", recipe.MemoriesLevel)
            )
        );
    }

    private static JsonObject Requirement(KindContext context, ItemRecipe recipe, string bench) =>
        RecipeGenerator.Requirement(new Recipe(bench) { Bench = bench }.Over(recipe), context.Earlier.FindBench(bench));
}
