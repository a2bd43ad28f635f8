using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Game.Crafting;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Values;

namespace AssetGen.Generators.Crafting;

internal static class DerivedRecipe
{
    /// <summary>A recipe that follows from <paramref name="owner"/>, where its faults are reported.</summary>
    public static Recipe Of(
        Definition owner,
        string id,
        string bench,
        IReadOnlyList<string> input,
        string output,
        double time
    ) =>
        new(id)
        {
            Bench = bench,
            Input = input,
            Output = [output],
            Time = time,
            Replaces = owner.Replaces,
            Position = owner.Position,
        };

    /// <summary>The workbench, on its general tab.</summary>
    public static ItemRecipe AtWorkbench(ProjectContext context) =>
        new()
        {
            Bench = context.Game.Parts["item.bench"],
            Category = [context.Game.Parts["item.category"]],
            Time = 1,
        };

    /// <summary>Adds the recipe that an item gives for itself, if any. <paramref name="usual"/> fills in its gaps.</summary>
    public static void AddOwn(KindContext context, CraftedItem item, string itemId, ItemRecipe usual)
    {
        if (item.Recipe is not { } own)
        {
            return;
        }

        // The usual tab and tier belong to the usual bench.
        var isElsewhere = own.Bench is { } bench && (context.Game.Benches.Find(bench)?.Id ?? bench) != usual.Bench;
        var recipe = own.Over(isElsewhere ? usual.Without(nameof(usual.Category), nameof(usual.Tier)) : usual);
        context.Diagnostics.RequireAny(recipe, "'recipe'", nameof(recipe.Input));
        Add(context, item, $"{itemId}_Recipe", recipe, new Ingredient(itemId, recipe.Quantity).ToString());
    }

    /// <summary>
    /// The game gives just what a recipe lists, so a list without the item would never give it. Published packs do that
    /// on purpose to give another item a second recipe, which a bare recipe allows.
    /// </summary>
    public static void CheckOutput(KindContext context, ItemRecipe recipe, string itemId)
    {
        if (
            recipe is { Bare: false, Output: not [] }
            && recipe.Output.All(output => Ingredient.Parse(output).Id != itemId)
        )
        {
            context.Diagnostics.Report(
                Codes.BadValue,
                recipe.PositionOf(nameof(recipe.Output)),
                $"'output' is all that the recipe gives, and it lacks '{itemId}'",
                $"Write [{string.Join(", ", recipe.Output.Prepend(itemId))}]."
            );
        }
    }

    public static void Add(KindContext context, Definition owner, string id, ItemRecipe recipe, string output)
    {
        // An id that is no ingredient, such as '3x', cannot be the output of a recipe.
        if (!Ingredient.TryParse(output, out var given, out var fault))
        {
            context.Diagnostics.Report(Codes.BadIngredient, owner.Position, $"no recipe can give '{output}': {fault}");
            return;
        }

        CheckOutput(context, recipe, given.Id);
        context.Diagnostics.ReportIdle(
            recipe,
            "without 'inline: true'",
            nameof(recipe.AlsoAt),
            nameof(recipe.BenchType),
            nameof(recipe.Bare)
        );

        // The first output is the one that a bench shows.
        IReadOnlyList<string> outputs = recipe.Output is []
            ? [output]
            : [.. recipe.Output.OrderBy(other => Ingredient.Parse(other).Id != given.Id)];
        if (recipe.Output is not [])
        {
            context.Diagnostics.ReportIdle(recipe, "beside 'output'", nameof(recipe.Quantity));
        }

        var whole = new Recipe(id) { Output = outputs, Replaces = owner.Replaces }
            .Over(recipe)
            .TracedTo(owner);
        context.AddRecipe(whole.Position.File is null ? whole with { Position = owner.Position } : whole);
    }
}
