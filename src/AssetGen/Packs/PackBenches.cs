using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Crafting;

namespace AssetGen.Packs;

internal static class PackBenches
{
    /// <summary>The benches that a pack's blocks declare.</summary>
    public static IEnumerable<BenchFacts> Read(IEnumerable<PackFile> files, DiagnosticBag diagnostics) =>
        files
            .Where(file => file.IsJsonUnder(AssetFolders.Items) && MayHold(file.Content))
            .Select(file => Of(file.ReadJson(diagnostics)?.Root ?? default))
            .OfType<BenchFacts>();

    /// <summary>Spares most items from being parsed.</summary>
    public static bool MayHold(ReadOnlySpan<byte> item) => item.IndexOf("\"Bench\""u8) >= 0;

    /// <summary>Null for an item that is no bench.</summary>
    public static BenchFacts? Of(JsonElement item)
    {
        var bench = item.Get("BlockType").Get("Bench");
        return bench.Get("Id").Text is { } id ? Read(id, bench) : null;
    }

    private static BenchFacts Read(string id, JsonElement bench)
    {
        var type = bench.Get("Type").Text ?? BenchFacts.Crafting;
        JsonElement[] tiers = [.. bench.Get("TierLevels").Items.DefaultIfEmpty()];
        var slots = type == BenchFacts.Processing ? bench.Get("Input").Items.Count() : 0;

        // Each tier's requirement buys the next tier, and so does that of the last one that is listed.
        var highest = tiers.Length + (tiers[^1].Get("UpgradeRequirement").Get("Material").Items.Any() ? 1 : 0);
        return new BenchFacts(id, type, highest, [.. bench.Get("Categories").Items.SelectMany(TabsOf)])
        {
            InputSlots = slots == 0 ? [] : [.. tiers.Select(tier => slots + ExtraSlots(tier))],
        };
    }

    private static int ExtraSlots(JsonElement tier) => (int)Math.Clamp(tier.Get("ExtraInputSlot").Number ?? 0, 0, 100);

    /// <summary>A diagram bench has tabs within its tabs.</summary>
    private static IEnumerable<string> TabsOf(JsonElement tab) =>
        (tab.Text ?? tab.Get("Id").Text) is { } id
            ? tab.Get("ItemCategories").Items.Select(inner => $"{id}.{inner.Get("Id")}").Prepend(id)
            : [];
}
