using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Game.Content;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Economy;
using AssetGen.Generators.Items;
using AssetGen.Generators.Values;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Blocks;

/// <summary>
/// What breaks a block, and what it drops. The game does not merge <c>Gathering</c> with a parent's, so a child that
/// changes any of it starts from a copy of the parent's.
/// </summary>
internal static class BlockGathering
{
    private const string Breaking = "Breaking";
    private const string Soft = "Soft";
    private const string Harvest = "Harvest";

    /// <summary>A block goes by a tool, by any hit, by being picked up or by losing its support. Each has its own drops.</summary>
    private static readonly string[] Ways = [Breaking, Soft, Harvest, "Physics"];

    /// <summary>Null for a child that leaves all of it to its parent.</summary>
    public static JsonObject? Of(KindContext context, Block block, string id, BlockSurface surface)
    {
        var takesPickaxe =
            surface.GatherType == context.Game.Parts["pickaxe.gatherType"] || block.GatherType is not null;
        if (!takesPickaxe)
        {
            context.Diagnostics.ReportIdle(block, "on a block that takes no pickaxe", nameof(block.ToolTier));
        }

        var tier = takesPickaxe ? block.ToolTier : null;
        var gatherType = block.GatherType ?? (block.Writes(nameof(block.Material)) ? surface.GatherType : null);
        var drops = block.Has(nameof(block.Drops)) ? DropGenerator.Inline(block.Drops, context) : null;
        if (gatherType is null && tier is null && drops is null)
        {
            return null;
        }

        var gathering = ParentItem.Find(context, block)?.CopyOfBlock(ParentTies.Gathering, id);
        if (gathering is null || !Ways.Any(way => gathering[way] is JsonObject))
        {
            return ItemParts.Breaking(gatherType ?? surface.GatherType, drops, tier);
        }

        if (gatherType is not null || tier is not null)
        {
            SetTool(gathering, gatherType ?? gathering.At(Breaking, "GatherType").AsText() ?? surface.GatherType, tier);
        }

        if (drops is not null)
        {
            SetDrops(gathering, drops);
        }

        return gathering;
    }

    private static void SetTool(JsonObject gathering, string gatherType, int? tier)
    {
        if (gathering[Breaking] is not JsonObject breaking)
        {
            var soft = gathering[Soft];
            gathering[Breaking] = breaking = Map(
                ("ItemId", soft.At("ItemId")?.DeepClone()),
                ("DropList", soft.At("DropList")?.DeepClone())
            );
        }

        // The parent's tier is that of its own tool, and another tool may have no such tier.
        if (breaking["GatherType"].AsText() != gatherType)
        {
            breaking.Remove("Quality");
        }

        breaking["GatherType"] = gatherType;
        if (tier is not null)
        {
            // Neither of these asks for a tool, so they would get around the tier.
            gathering.Remove(Soft);
            gathering.Remove(Harvest);
            breaking["Quality"] = tier;
        }
    }

    /// <summary>The game drops an <c>ItemId</c> beside the list, and rolls the list <c>Quantity</c> times.</summary>
    private static void SetDrops(JsonObject gathering, JsonObject drops)
    {
        foreach (var way in Ways.Select(key => gathering[key]).OfType<JsonObject>())
        {
            way.Remove("ItemId");
            way.Remove("Quantity");
            way["DropList"] = drops.DeepClone();
        }
    }
}
