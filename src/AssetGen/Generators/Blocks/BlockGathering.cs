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
        if (ChangeOf(context, block, surface) is not { } change)
        {
            return null;
        }

        var gathering = ParentItem.Find(context, block)?.CopyOfBlock(ParentTies.Gathering, id);
        if (gathering is null || !Ways.Any(way => gathering[way] is JsonObject))
        {
            return ItemParts.Breaking(change.GatherType ?? surface.GatherType, change.Drops, change.Tier);
        }

        SetTool(gathering, change, surface);
        if (change.Drops is { } drops)
        {
            WaysOf(gathering).ForEach(way => SetDrops(way, drops));
        }

        return gathering;
    }

    /// <summary>The server reads the gathering of the state that a block is in, so a state with its own changes too.</summary>
    public static void ChangeStates(KindContext context, Block child, string id, JsonObject type)
    {
        var surface = BlockGenerator.SurfaceOf(context, child);
        if (ChangeOf(context, child, surface) is not { } change)
        {
            return;
        }

        var parents = ParentItem.Find(context, child)?.CopyOfBlock(ParentTies.Gathering, id);
        var usualCount = CountOfItself(parents.At(Breaking), id);
        foreach (
            var gathering in ItemParts.StatesOf(type).Select(state => state[ParentTies.Gathering]).OfType<JsonObject>()
        )
        {
            // A double slab stands for two blocks, so it rolls the drops twice.
            var rolls = CountOfItself(gathering[Breaking], id) / usualCount;
            SetTool(gathering, change, surface);
            if (change.Drops is not { } drops)
            {
                continue;
            }

            // A state that is spent, such as a burst egg sac, has an empty list and goes on dropping nothing.
            foreach (var way in WaysOf(gathering).Where(way => way["DropList"] is not JsonObject { Count: 0 }))
            {
                SetDrops(way, drops);
            }

            if (rolls > 1)
            {
                gathering[Breaking]!["Quantity"] = rolls;
            }
        }
    }

    private static Change? ChangeOf(KindContext context, Block block, BlockSurface surface)
    {
        var named = block.Placed?.GatherType ?? block.GatherType;
        var takesPickaxe = surface.GatherType == context.Game.Parts["pickaxe.gatherType"] || named is not null;
        if (!takesPickaxe)
        {
            context.Diagnostics.ReportIdle(block, "on a block that takes no pickaxe", nameof(block.ToolTier));
        }

        var change = new Change(
            named ?? (block.Writes(nameof(block.Material)) ? surface.GatherType : null),
            takesPickaxe ? block.ToolTier : null,
            block.Has(nameof(block.Drops)) ? DropGenerator.Inline(block.Drops, context) : null
        );
        return change is (null, null, null) ? null : change;
    }

    private static List<JsonObject> WaysOf(JsonObject gathering) =>
        [.. Ways.Select(key => gathering[key]).OfType<JsonObject>()];

    /// <summary>How many of the block itself one way of gathering gives; 1 where it gives anything else.</summary>
    private static int CountOfItself(JsonNode? way, string id)
    {
        var drops = way.AllObjects().FindAll(drop => drop.ContainsKey("ItemId"));
        return drops.TrueForAll(drop => drop["ItemId"].AsText() == id)
            ? Count(way.At("Quantity")) * Math.Max(1, drops.Sum(drop => Count(drop["QuantityMin"])))
            : 1;

        static int Count(JsonNode? number) =>
            number is JsonValue value && value.TryGetValue(out int count) ? Math.Clamp(count, 1, 100) : 1;
    }

    private static void SetTool(JsonObject gathering, Change change, BlockSurface surface)
    {
        if (change is { GatherType: null, Tier: null })
        {
            return;
        }

        var gatherType = change.GatherType ?? gathering.At(Breaking, "GatherType").AsText() ?? surface.GatherType;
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
        if (change.Tier is { } tier)
        {
            // Neither of these asks for a tool, so they would get around the tier.
            gathering.Remove(Soft);
            gathering.Remove(Harvest);
            breaking["Quality"] = tier;
        }
    }

    /// <summary>The game drops an <c>ItemId</c> beside the list, and rolls the list <c>Quantity</c> times.</summary>
    private static void SetDrops(JsonObject way, JsonObject drops)
    {
        way.Remove("ItemId");
        way.Remove("Quantity");
        way["DropList"] = drops.DeepClone();
    }

    /// <summary>What a definition says of gathering. A null leaves that part as it is.</summary>
    private sealed record Change(string? GatherType, int? Tier, JsonObject? Drops);
}
