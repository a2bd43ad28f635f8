using AssetGen.Definitions;

namespace AssetGen.Generators.Crafting;

/// <summary>The recipes that the author declared.</summary>
internal sealed class OwnRecipes(DefinitionSet definitions)
{
    /// <summary>By the names that the game knows them by.</summary>
    public ILookup<string, Recipe> ByName =>
        field ??= definitions.All<Recipe>().ToLookup(RecipeOverrides.NameOf, StringComparer.OrdinalIgnoreCase);

    /// <summary>By the id of the first item that they give.</summary>
    public ILookup<string?, Recipe> ByOutput =>
        field ??= definitions.All<Recipe>().ToLookup(OutputOf, StringComparer.OrdinalIgnoreCase);

    public static string? OutputOf(Recipe recipe) =>
        recipe.Output is [var first, ..] && Ingredient.TryParse(first, out var output, out _) ? output.Id : null;
}
