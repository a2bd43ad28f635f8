using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Crafting;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Crafting;

internal static class RecipeGenerator
{
    public static void Generate(GeneratorContext context, PackView pack, IReadOnlyList<Recipe> derived)
    {
        BenchFacts[] benches = [.. PackBenches.Read(pack.Files, context.Diagnostics), .. context.Game.Benches];
        foreach (var recipe in RecipeOverrides.Apply(context, derived))
        {
            // A part that is missing or faulty has been reported.
            if (recipe is { Bench.Length: > 0, Input.Count: > 0, Output.Count: > 0 })
            {
                var (folder, path) = Place(recipe, context.Diagnostics);
                context.AddAsset(folder, path, Describe(recipe, benches.Find(recipe.Bench)), recipe);
            }
        }
    }

    public static JsonObject Material(string text)
    {
        var (id, quantity, kind) = Ingredient.Parse(text);
        var key = kind switch
        {
            IngredientKind.ResourceType => "ResourceTypeId",
            IngredientKind.Tag => "ItemTag",
            _ => "ItemId",
        };
        return Map((key, id), ("Quantity", quantity));
    }

    private static (string Folder, string Path) Place(Recipe recipe, DiagnosticBag diagnostics)
    {
        var id = recipe.Id.EndsWith(".json", StringComparison.Ordinal) ? recipe.Id[..^".json".Length] : recipe.Id;
        if (!id.Contains('/') || id.StartsWith(AssetFolders.Recipes, StringComparison.Ordinal))
        {
            return (AssetFolders.Recipes, id.Contains('/') ? id[AssetFolders.Recipes.Length..] : id);
        }

        diagnostics.Report(Codes.RecipeNotLoaded, recipe.Position, $"the game does not load a recipe from '{id}.json'");
        var name = id.LastIndexOf('/') + 1;
        return (id[..name], id[name..]);
    }

    private static JsonObject Describe(Recipe recipe, BenchFacts? bench) =>
        Map(
            ("Input", ListOrNull(recipe.Input.Select(Material))),
            ("PrimaryOutput", Material(recipe.Output[0])),
            ("Output", ListOrNull(recipe.Output.Select(Material))),
            ("BenchRequirement", List(Requirement(recipe, bench))),
            ("TimeSeconds", recipe.Time),
            ("KnowledgeRequired", recipe.NeedsKnowledge),
            ("RequiredMemoriesLevel", recipe.MemoriesLevel)
        );

    /// <summary>Of another mod's bench nothing is known, but only a crafting bench has categories.</summary>
    public static JsonObject Requirement(Recipe recipe, BenchFacts? bench)
    {
        var categories =
            recipe.Category is [] && bench?.Categories is [_] only
                ? only
                : recipe.Category.Select(name => FullName(name, bench));
        return Map(
            ("Type", bench?.Type ?? (recipe.Category is [] ? BenchFacts.Processing : BenchFacts.Crafting)),
            ("Id", bench?.Id ?? recipe.Bench),
            ("Categories", ListOrNull(categories)),
            ("RequiredTierLevel", recipe.Tier)
        );
    }

    /// <summary>A tab may be named by its last words, such as <c>Tools</c> for <c>Workbench_Tools</c>.</summary>
    public static string FullName(string name, BenchFacts? bench) =>
        bench?.Categories.FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? bench?.Categories.FirstOrDefault(known => known.EndsWith("_" + name, StringComparison.OrdinalIgnoreCase))
        ?? name;
}
