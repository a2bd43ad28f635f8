using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Generators.Values;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>Writes the keys of a definition that each settle one of the game's values, over what its kind gave.</summary>
internal static class ItemTraits
{
    public static void AddTo(
        KindContext context,
        JsonObject item,
        CraftedItem definition,
        string id,
        ParentItem? parent
    )
    {
        if (definition.Has(nameof(definition.Tags)))
        {
            item["Tags"] = Map([.. definition.Tags.Select(tag => (tag.Key, (JsonNode?)Texts(tag.Value)))]);
        }

        if (definition is Item { Armor: { } armor } piece)
        {
            WornArmor.AddTo(item, piece, armor);
        }

        if (definition.ParentId is null && (item["Model"] ?? definition.Set?["Model"]) is null)
        {
            context.Diagnostics.ReportIdle(
                definition,
                "on a block, which gives off its own light in the hand",
                nameof(definition.HeldLight)
            );
        }

        foreach (var (cause, root) in definition.Interactions)
        {
            item.Patch(Map(("Interactions", Map((cause, root)))));
        }

        item.Patch(
            Map(
                ("Scale", definition.HeldScale),
                ("Light", definition.HeldLight is { } light ? Describe(light) : null),
                ("PlayerAnimationsId", definition.Animations),
                ("DroppedItemAnimation", definition.DroppedAnimation),
                ("DropOnDeath", definition.DropOnDeath),
                ("FuelQuality", definition.FuelQuality),
                ("Set", definition.ItemSet),
                ("Variant", definition.Hidden),
                ("DurabilityLossOnHit", (definition as Item)?.DurabilityLoss)
            )
        );
        if (definition.Placed is { } placed)
        {
            PlacedTraits.AddTo(context, item, definition, id, placed, parent);
        }
    }

    public static JsonArray Texts(IEnumerable<string> texts) => ListOrNull(texts) ?? [];

    public static JsonObject Describe(ItemLight light) =>
        Map(("Color", AsWritten(light.Color)), ("Radius", light.Radius));

    /// <summary>The game reads <c>#RGB</c> and <c>#RRGGBB</c> in either case, so an imported colour keeps its spelling.</summary>
    public static string? AsWritten(string? color) =>
        color is null or ['#', _, _, _] or ['#', _, _, _, _, _, _] ? color : Rgb.Parse(color).ToString();
}
