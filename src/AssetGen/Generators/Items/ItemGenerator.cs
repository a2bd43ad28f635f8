using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

internal static class ItemGenerator
{
    public static readonly ArtStyle Style = new("item", "Item", "base", "Resources/Items", "Items");

    public static void Generate(KindContext context, Item item) =>
        context.MakeItem(item, item.Id, context => Add(context, item));

    public static ArtStyle StyleOf(ItemForm form) =>
        form == ItemForm.Coin
            ? Style
            : Style with
            {
                Model = "Card",
                MaskName = form.ToString().ToLowerInvariant(),
                HasDetails = true,
                HasDeepShades = true,
            };

    /// <summary>At this scale each of a form's 64 texels covers one pixel, so that its icon is sharp.</summary>
    private static JsonObject CardView(Item item) =>
        ItemParts
            .IconView(0, 0, 0)
            .Patch(Map(("Scale", item is { Form: not ItemForm.Coin, Texture: null, Mask: null } ? 1.6 : null)));

    /// <summary>A form asks for the built-in art even under a parent, and gives way to the author's own.</summary>
    private static ItemArt Draw(KindContext context, Item item)
    {
        string[] looks =
        [
            nameof(item.Model),
            nameof(item.Texture),
            nameof(item.Mask),
            nameof(item.Color),
            nameof(item.Form),
        ];
        if (item.Bare && !looks.Any(item.Has))
        {
            return new(null, null);
        }

        if ((item.Model ?? item.Texture ?? item.Mask) is not null)
        {
            context.Diagnostics.ReportIdle(item, "beside 'model', 'texture' or 'mask'", nameof(item.Form));
        }
        else if (item.Has(nameof(item.Form)))
        {
            return ItemArt.BuiltIn(context, item, item.Id, StyleOf(item.Form));
        }

        return ItemArt.Of(context, item, item.Id, Style);
    }

    private static void Add(KindContext context, Item item)
    {
        var parts = context.Game.Parts;
        var art = Draw(context, item);
        var hasOwnLook = item.ParentId is not null && art is not (null, null);

        // The card is flat, so it is seen from the front.
        var isCard = item.Model is null && art.Model is not null;
        var body = (hasOwnLook ? art.Over(ParentItem.Find(context, item)) : art.InHand()).Patch(
            Map(("IconProperties", isCard ? CardView(item) : null), ("MaxDurability", item.Durability))
        );
        new ItemDraft(item, $"Items/{item.Id}", ItemDraft.BaseNameOf(item), body)
        {
            Usual = ItemParts.Carried(
                art.Model,
                art.Texture,
                parts["item.animations"],
                parts["item.sounds"],
                ItemParts.Tags(parts["item.tag"])
            ),
            Category = parts["item.tab"],
            OwnTabs = ["Items", "Item"],
            Recipe = DerivedRecipe.AtWorkbench(context),
        }.AddTo(context);
    }
}
