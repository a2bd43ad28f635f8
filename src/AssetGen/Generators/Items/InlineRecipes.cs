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
    public static JsonObject Describe(KindContext context, ItemRecipe own, ItemRecipe usual, string id)
    {
        // The usual tab and tier belong to the usual bench.
        var isElsewhere = own.Bench is { } bench && context.Earlier.FindBench(bench)?.Id != usual.Bench;
        var recipe = own.Over(isElsewhere ? usual.Without(nameof(usual.Category), nameof(usual.Tier)) : usual);
        context.Diagnostics.RequireAny(recipe, "'recipe'", nameof(recipe.Input));
        return Patch(context, [], recipe, id);
    }

    /// <summary>Changes only what <paramref name="recipe"/> names.</summary>
    public static JsonObject Patch(KindContext context, JsonObject written, ItemRecipe recipe, string id)
    {
        DerivedRecipe.CheckOutput(context, recipe, id);
        written.Patch(Map(("Input", Materials(recipe.Input)), ("Output", Materials(recipe.Output))));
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

        foreach (var other in recipe.AlsoAt.Where(other => other.Bench is not null))
        {
            var there = new ItemRecipe { Bare = recipe.Bare }.Over(other);
            (written["BenchRequirement"] ??= List()).AsArray().Add(Requirement(context, there, other.Bench!));
        }

        return written.Patch(
            Map(
                ("OutputQuantity", recipe.Has(nameof(recipe.Quantity)) ? recipe.Quantity : null),
                ("TimeSeconds", recipe.Time),
                ("KnowledgeRequired", recipe.NeedsKnowledge),
                ("RequiredMemoriesLevel", recipe.MemoriesLevel)
            )
        );

        JsonArray? Materials(IEnumerable<string> texts) =>
            ListOrNull(texts.Select(text => Material(text, recipe.Bare)));
    }

    /// <summary>The game counts one where no quantity is written.</summary>
    private static JsonObject Material(string text, bool isBare)
    {
        var material = RecipeGenerator.Material(text);
        if (isBare && text == (Ingredient.Parse(text) with { Quantity = 1 }).ToString())
        {
            material.Remove("Quantity");
        }

        return material;
    }

    private static JsonObject Requirement(KindContext context, ItemRecipe recipe, string bench)
    {
        var known = recipe.Bare ? null : context.Earlier.FindBench(bench);
        var requirement = RecipeGenerator.Requirement(new Recipe(bench) { Bench = bench }.Over(recipe), known);
        if (recipe.BenchType is { } type)
        {
            requirement["Type"] = type;
        }
        else if (recipe.Bare)
        {
            // The game then takes it for a crafting bench.
            requirement.Remove("Type");
        }

        return requirement;
    }
}
