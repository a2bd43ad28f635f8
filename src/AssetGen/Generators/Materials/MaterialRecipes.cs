using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Nodes;
using AssetGen.Game.Crafting;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Items;
using AssetGen.Generators.Values;

namespace AssetGen.Generators.Materials;

/// <summary>One way that a material is usually made.</summary>
/// <param name="Name">It ends the recipe's id.</param>
/// <param name="Input">The ingredients.</param>
/// <param name="Written">The key under which the author listed them, if they are not derived.</param>
internal sealed record RecipeSource(string Name, IReadOnlyList<string> Input, Entry? Written = null);

/// <summary>The recipes of an ore, a dust, an ingot or an alloy, as its <c>recipe</c> key leaves them.</summary>
internal static class MaterialRecipes
{
    private const string Key = nameof(Ingot.Recipe);

    public static RecipeSource[] From(MaterialIds ids, params TintedItem?[] parts) =>
        [.. parts.OfType<TintedItem>().Select(part => new RecipeSource(part.GetType().Name, [ids.IdOf(part)]))];

    /// <summary>The first goes into <paramref name="body"/> where it is asked for inline, since an item holds only one.</summary>
    public static void Add(
        KindContext context,
        JsonObject body,
        TintedItem item,
        ItemRecipe usual,
        params RecipeSource[] sources
    )
    {
        if (IsOff(item))
        {
            return;
        }

        var (ids, own) = (new MaterialIds(context.Settings.Naming), OwnOf(item.WithPlaceholdersFilled()) ?? new());

        // The usual tier belongs to the usual bench.
        var recipe = own.Over(IsElsewhere(context, own, usual.Bench) ? usual.Without(nameof(usual.Tier)) : usual);
        var output = new Ingredient(ids.IdOf(item), recipe.Quantity).ToString();
        if (own.Has(nameof(own.Input)))
        {
            Write($"{ids.IdOf(item)}_Recipe", recipe);
            return;
        }

        foreach (var source in sources)
        {
            var input = new GivenKey(nameof(recipe.Input), source.Input, source.Written);
            Write(ids.RecipeOf(item, source.Name), recipe with { Given = [.. recipe.Given, input] });
        }

        // Defaults are meant for those of the kind that have a recipe to change.
        if (
            sources is []
            && item.Has(Key)
            && context.Definitions.Defaults.GetValueOrDefault(item.GetType())?.Has(Key) != true
        )
        {
            context.Diagnostics.RequireAny(own, "'recipe'", nameof(own.Input));
        }

        void Write(string id, ItemRecipe whole)
        {
            if (whole.Inline && !body.ContainsKey(Key))
            {
                body[Key] = InlineRecipes.Describe(context, whole, whole, ids.IdOf(item));
            }
            else
            {
                DerivedRecipe.Add(context, item, id, whole, output);
            }
        }
    }

    /// <summary>Whether a description may say that <paramref name="source"/> becomes <paramref name="product"/> at the usual bench.</summary>
    public static bool IsMadeAsUsual(KindContext context, TintedItem? product, TintedItem source)
    {
        if (product is null || IsOff(product))
        {
            return false;
        }

        var (ids, own) = (new MaterialIds(context.Settings.Naming), OwnOf(product) ?? new());
        var id = own.Input is [] ? ids.RecipeOf(product, source.GetType().Name) : $"{ids.IdOf(product)}_Recipe";
        var other = context.OwnRecipes.ByName[id].FirstOrDefault();
        var input = other?.Input is [_, ..] ? other.Input : own.Input;
        var bench = context.Game.Parts[product is Ingot ? "ingot.bench" : "salvage.bench"];
        return other?.IsOff != true
            && !IsElsewhere(context, other is { Bench.Length: > 0 } ? new() { Bench = other.Bench } : own, bench)
            && (input is [] || input.Any(text => Ingredient.Parse(text).Id == ids.IdOf(source)));
    }

    private static ItemRecipe? OwnOf(TintedItem item) => item.FindGiven(Key)?.Value as ItemRecipe;

    private static bool IsOff(TintedItem item) => item.FindGiven(Key) is { Value: null };

    private static bool IsElsewhere(KindContext context, ItemRecipe own, string? usualBench) =>
        own.Bench is { } bench && context.Game.Benches.Find(bench)?.Id != usualBench;
}
