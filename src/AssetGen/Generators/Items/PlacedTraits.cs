using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Values;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>Writes the keys of <c>placed</c> into an item's block.</summary>
internal static class PlacedTraits
{
    public static void AddTo(
        KindContext context,
        JsonObject item,
        CraftedItem definition,
        string id,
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
            ("Light", placed.Light is { } light ? ItemTraits.Describe(light) : null),
            ("CubeShadingMode", placed.Shading),
            ("Group", placed.Group),
            ("ParticleColor", ItemTraits.AsWritten(placed.ParticleColor)),
            ("BlockParticleSetId", placed.ParticleSetId),
            ("BlockSoundSetId", placed.BlockSoundSetId),
            ("PhysicalMaterialId", placed.PhysicalMaterialId)
        );
        item.Patch(Map((AssetType.Block, block)));
        var written = item[AssetType.Block]!.AsObject();
        if (placed.Has(nameof(placed.Flags)))
        {
            written["Flags"] = Map([.. placed.Flags.Distinct().Select(flag => (flag, (JsonNode?)true))]);
        }

        if (placed.Has(nameof(placed.Supports)))
        {
            written["Supporting"] = Map([.. placed.Supports.Distinct().Select(face => (face, (JsonNode?)List(Map())))]);
        }

        SetWay("Soft", placed.Soft);
        SetWay("Harvest", placed.Pickable);

        void SetWay(string way, bool? isOn)
        {
            if (isOn is null)
            {
                return;
            }

            // The game does not merge a block's gathering with its parent's.
            written[ParentTies.Gathering] ??= parent?.CopyOfBlock(ParentTies.Gathering, id) ?? [];
            var gathering = written[ParentTies.Gathering]!.AsObject();
            if (isOn == false)
            {
                gathering.Remove(way);
                return;
            }

            // Each way has its own drops, so a new one leaves what breaking the block does.
            var breaking = gathering["Breaking"];
            gathering[way] ??= Map(
                ("ItemId", breaking.At("ItemId")?.DeepClone()),
                ("DropList", breaking.At("DropList")?.DeepClone())
            );
        }
    }
}
