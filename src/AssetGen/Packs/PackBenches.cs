using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Packs;

internal static class PackBenches
{
    /// <summary>The benches that a pack's blocks declare.</summary>
    public static IEnumerable<BenchFacts> Read(Pack pack, DiagnosticBag diagnostics) =>
        pack
            .Files.Where(file =>
                file.IsJsonUnder(AssetFolders.Items) && file.Content.AsSpan().IndexOf("\"Bench\""u8) >= 0
            )
            .Select(file => Read(file.ReadJson(diagnostics)?.Root.Get("BlockType").Get("Bench") ?? default))
            .OfType<BenchFacts>();

    private static BenchFacts? Read(JsonElement bench) =>
        bench.Get("Id").Text is { } id
            ? new BenchFacts(
                id,
                bench.Get("Type").Text ?? BenchFacts.Crafting,
                Math.Max(1, bench.Get("TierLevels").Items.Count()),
                [.. bench.Get("Categories").Items.Select(tab => tab.Text ?? tab.Get("Id").Text).OfType<string>()]
            )
            : null;
}
