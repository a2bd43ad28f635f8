using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Values;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>Writes the keys of <c>placed</c> that change how a block is gathered, and reports those that do nothing.</summary>
internal static class PlacedTraits
{
    private static string[] ShortGathering =>
        [nameof(PlacedBlock.GatherType), nameof(PlacedBlock.Soft), nameof(PlacedBlock.Pickable)];

    public static void AddTo(
        KindContext context,
        JsonObject item,
        CraftedItem definition,
        string id,
        PlacedBlock placed,
        ParentItem? parent
    )
    {
        if (definition is not (Block or Furniture))
        {
            context.Diagnostics.ReportIdle(placed, "outside 'blocks' and 'furniture'", nameof(placed.GatherType));
        }

        ReportOverruled(context.Diagnostics, placed);
        StateNames.ReportSlips(context.Diagnostics, placed);
        if (placed.Gathering is not null)
        {
            context.Diagnostics.ReportIdle(
                definition,
                "beside 'gathering'",
                nameof(Block.Drops),
                nameof(Block.ToolTier)
            );
        }

        foreach (var state in placed.States.Values)
        {
            ReportOverruled(context.Diagnostics, state);
            context.Diagnostics.ReportIdle(state, "in a state, which takes 'gathering' for that", ShortGathering);
        }

        var written = item.Patch(Map((AssetType.Block, Map())))[AssetType.Block]!.AsObject();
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

    /// <summary>Of two keys for one place in the game's file, the fuller one is written.</summary>
    private static void ReportOverruled(DiagnosticBag diagnostics, PlacedBlock placed)
    {
        if (placed.Gathering is { } gathering)
        {
            diagnostics.ReportIdle(placed, "beside 'gathering'", ShortGathering);
            ReportMisplaced(diagnostics, gathering);
        }

        if (placed.Has(nameof(placed.Textures)))
        {
            diagnostics.ReportIdle(placed, "beside 'textures'", nameof(placed.Texture));
        }

        if (placed.Has(nameof(placed.Offers)))
        {
            diagnostics.ReportIdle(placed, "beside 'offers'", nameof(placed.Supports));
        }
    }

    /// <summary>The four ways share one record, but the game reads some of its keys in only one of them.</summary>
    private static void ReportMisplaced(DiagnosticBag diagnostics, Gathering gathering)
    {
        GatherWay?[] ways = [gathering.Breaking, gathering.Soft, gathering.Harvest, gathering.Physics];
        foreach (var way in ways.OfType<GatherWay>())
        {
            if (way.Has(nameof(way.Drops)))
            {
                diagnostics.ReportIdle(way, "beside 'drops'", nameof(way.DropList));
            }

            if (!ReferenceEquals(way, gathering.Breaking))
            {
                diagnostics.ReportIdle(
                    way,
                    "outside 'breaking'",
                    nameof(way.GatherType),
                    nameof(way.ToolTier),
                    nameof(way.Quantity)
                );
            }

            if (!ReferenceEquals(way, gathering.Soft))
            {
                diagnostics.ReportIdle(way, "outside 'soft'", nameof(way.ByWeapons));
            }
        }
    }
}
