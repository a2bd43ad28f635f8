using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;

namespace AssetGen.Generators.Crafting;

/// <summary>An author's recipe with the id of a generated one replaces it, changes it or leaves it out.</summary>
internal static class RecipeOverrides
{
    private static readonly string[] Essentials = [nameof(Recipe.Bench), nameof(Recipe.Input), nameof(Recipe.Output)];

    /// <summary>All the recipes that are written: the generated ones that stay, and then the author's.</summary>
    public static IEnumerable<Recipe> Apply(ProjectContext context, IReadOnlyList<Recipe> derived)
    {
        var own = context.Definitions.All<Recipe>().ToList();
        if (own is [])
        {
            return derived;
        }

        var generated = derived.ToLookup(recipe => recipe.Id, StringComparer.OrdinalIgnoreCase);
        return derived
            .Where(recipe => !context.OwnRecipes.ByName.Contains(recipe.Id))
            .Concat(own.Select(recipe => Complete(recipe, generated, context.Diagnostics)).OfType<Recipe>());
    }

    /// <summary>The game knows a recipe by its file's name, whatever the folder.</summary>
    public static string NameOf(Recipe recipe) =>
        Path.GetFileName(
            recipe.Id.EndsWith(".json", StringComparison.Ordinal) ? recipe.Id[..^".json".Length] : recipe.Id
        );

    private static Recipe? Complete(Recipe recipe, ILookup<string, Recipe> generated, DiagnosticBag diagnostics)
    {
        var usual = generated[NameOf(recipe)].FirstOrDefault();
        if (recipe.IsOff && usual is null)
        {
            diagnostics.Report(
                Codes.NoSuchGeneratedRecipe,
                recipe.Position,
                $"no recipe '{recipe.Id}' is generated",
                Suggest()
            );
        }

        if (recipe.IsOff)
        {
            return null;
        }

        if (usual is not null && !Essentials.All(recipe.Has))
        {
            // The usual tab and tier belong to the usual bench.
            recipe = recipe.Over(
                recipe.Has(nameof(recipe.Bench)) ? usual.Without(nameof(usual.Category), nameof(usual.Tier)) : usual
            );
        }

        foreach (var key in Essentials.Where(key => recipe.FindGiven(key) is null or { Value: Array { Length: 0 } }))
        {
            var name = key.ToLowerInvariant();
            diagnostics.Report(
                Codes.MissingKey,
                recipe.Position,
                $"'{recipe.Id}' needs '{name}'",
                $"Add '{name}'. {(usual is null ? Suggest() : null)}".TrimEnd()
            );
        }

        return recipe;

        string? Suggest() =>
            Spelling.Nearest(NameOf(recipe), generated.Select(same => same.Key)) is { } meant
                ? $"Did you mean the generated '{meant}'?"
                : null;
    }
}
