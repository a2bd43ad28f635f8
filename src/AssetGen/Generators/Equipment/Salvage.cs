using AssetGen.Definitions;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Crafting;

namespace AssetGen.Generators.Equipment;

internal static class Salvage
{
    /// <summary>The game's iron gear gives back about a third of what it took, in at most three stacks.</summary>
    private const int Share = 3;

    private const int MostStacks = 3;

    /// <summary>Only items can be given back, and the first always is.</summary>
    public static void Add(KindContext context, GearPiece piece, string id, ItemRecipe usual)
    {
        var items = (piece.Recipe?.Input ?? [])
            .Select(Ingredient.Parse)
            .Where(part => part.Kind == IngredientKind.Item)
            .ToList();
        var made = piece.Recipe is { } own && own.Has(nameof(own.Quantity)) ? own.Quantity : usual.Quantity;

        // A single spear is worth less than the one ingot that is always given back, so spears go in by the batch.
        var taken = usual.Quantity > 1 ? made : 1;
        string[] output =
        [
            .. (items is [] ? usual.Input.Select(Ingredient.Parse) : items)
                .Select(
                    (part, index) =>
                        part with
                        {
                            Quantity = Math.Max(part.Quantity / Share / (made / taken), index == 0 ? 1 : 0),
                        }
                )
                .Where(part => part.Quantity > 0)
                .Take(MostStacks)
                .Select(part => part.ToString()),
        ];
        var recipe = DerivedRecipe.Of(
            piece,
            $"Salvage_{id}",
            context.Game.Parts["salvage.bench"],
            [$"{taken}x {id}"],
            output[0],
            time: 4
        );
        context.AddRecipe(recipe with { Output = output });
    }
}
