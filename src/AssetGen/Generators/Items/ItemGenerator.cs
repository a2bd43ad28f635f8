using AssetGen.Definitions;
using AssetGen.Generators.Art;
using AssetGen.Generators.Crafting;

namespace AssetGen.Generators.Items;

internal static class ItemGenerator
{
    private static readonly ArtStyle Style = new("item", "Item", "base", "Resources/Items", "Items");

    public static void Generate(GeneratorContext context, Item item)
    {
        var (model, texture) = (Style.UseModel(context, item), Style.UseTexture(context, item, item.Id));
        var body = ItemParts.Carried(model, texture, "Item", "ISS_Default", ItemParts.Tags("Ingredient"));
        if (item.Model is null)
        {
            // The card is flat, so it is seen from the front.
            body["IconProperties"] = ItemParts.IconView(0, 0, 0);
        }

        if (item.Quality is not null)
        {
            // A dropped item then glows as its quality says.
            body.Remove("ItemEntity");
        }

        new ItemDraft(item, $"Items/{item.Id}", ItemDraft.BaseNameOf(item), body)
        {
            Category = "Items.Ingredients",
            OwnTabs = ["Items", "Item"],
        }.AddTo(context);
        DerivedRecipe.AddOwn(context, item, item.Id, DerivedRecipe.AtWorkbench());
    }
}
