using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Values;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>Writes the keys of a definition that each settle one of the game's values, over what its kind gave.</summary>
internal static class ItemTraits
{
    public static void AddTo(KindContext context, JsonObject item, CraftedItem definition, ParentItem? parent)
    {
        if (definition.Has(nameof(definition.Tags)))
        {
            item["Tags"] = Map([.. definition.Tags.Select(tag => (tag.Key, (JsonNode?)Texts(tag.Value)))]);
        }

        if (definition is Item { Armor: { } armor } piece)
        {
            WornArmor.AddTo(item, piece, armor);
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
                ("DropOnDeath", definition.DropOnDeath),
                ("FuelQuality", definition.FuelQuality),
                ("Set", definition.ItemSet),
                ("Variant", definition.Hidden),
                ("DurabilityLossOnHit", (definition as Item)?.DurabilityLoss)
            )
        );
        if (definition.Placed is { } placed)
        {
            AddPlaced(context, item, definition, placed, parent);
        }
    }

    public static JsonArray Texts(IEnumerable<string> texts) => ListOrNull(texts) ?? [];

    private static void AddPlaced(
        KindContext context,
        JsonObject item,
        CraftedItem definition,
        PlacedBlock placed,
        ParentItem? parent
    )
    {
        if (item[AssetType.Block] is null && (definition.ParentId is null || parent is { IsNoBlock: true }))
        {
            context.Diagnostics.ReportIdle(definition, "on an item that is no block", nameof(definition.Placed));
            return;
        }

        if (definition is not (Block or Furniture))
        {
            context.Diagnostics.ReportIdle(placed, "outside 'blocks' and 'furniture'", nameof(placed.GatherType));
        }

        var material = placed.Solid is { } isSolid ? (isSolid ? "Solid" : "Empty") : null;
        var block = Map(
            ("Opacity", placed.Opacity?.ToString()),
            ("RequiresAlphaBlending", placed.AlphaBlending),
            ("Material", material),
            ("VariantRotation", placed.VariantRotation),
            ("RandomRotation", placed.RandomRotation),
            ("InteractionHint", placed.Hint),
            ("Group", placed.Group),
            ("ParticleColor", AsWritten(placed.ParticleColor)),
            ("BlockParticleSetId", placed.ParticleSetId),
            ("BlockSoundSetId", placed.BlockSoundSetId),
            ("PhysicalMaterialId", placed.PhysicalMaterialId)
        );
        item.Patch(Map((AssetType.Block, block)));
        if (placed.Has(nameof(placed.Flags)))
        {
            item[AssetType.Block]!["Flags"] = Map([.. placed.Flags.Distinct().Select(flag => (flag, (JsonNode?)true))]);
        }
    }

    private static JsonObject Describe(ItemLight light) =>
        Map(("Color", AsWritten(light.Color)), ("Radius", light.Radius));

    /// <summary>The game reads <c>#RGB</c> and <c>#RRGGBB</c> in either case, so an imported colour keeps its spelling.</summary>
    private static string? AsWritten(string? color) =>
        color is null or ['#', _, _, _] or ['#', _, _, _, _, _, _] ? color : Rgb.Parse(color).ToString();
}
