using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Texts;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Economy;

internal static class ShopGenerator
{
    public static void Generate(GeneratorContext context, Shop shop)
    {
        var diagnostics = context.Diagnostics;
        diagnostics.RequireAny(shop, $"'{shop.Id}'", nameof(shop.Trades), nameof(shop.Pools));
        var title = Phrase.Of(shop.Name, Phrase.BaseName(null, shop.Id));
        var slots = shop
            .Trades.Select(trade => FixedSlot(trade, diagnostics))
            .Concat(shop.Pools.Select(pool => PoolSlot(pool, diagnostics)));
        var json = Map(
            (
                "DisplayNameKey",
                shop.LiteralName ?? context.AddText($"barter.{context.ModId}.{shop.Id}.title", title, shop.Origin)
            ),
            ("RefreshInterval", Map(("Days", shop.RestockDays))),
            ("RestockHour", shop.RestockHour),
            ("TradeSlots", ListOrNull(slots))
        );
        context.AddAsset(context.Game.FolderOf("BarterShopAsset"), Subfolders.PathOf(shop.Folder, shop.Id), json, shop);
    }

    private static JsonObject FixedSlot(Trade trade, DiagnosticBag diagnostics)
    {
        diagnostics.ReportIdle(trade, "outside a pool", nameof(trade.Weight));
        if (trade.Stock is [var least, var most] && least < most)
        {
            diagnostics.Report(
                Codes.BadValue,
                trade.PositionOf(nameof(trade.Stock)),
                "outside a pool, 'stock' takes one number",
                "Give one number, or move the trade into 'pools'."
            );
        }

        return Map(("Type", "Fixed"), ("Trade", Describe(trade, trade.Stock is [var stock, ..] ? stock : null)));
    }

    private static JsonObject PoolSlot(TradePool pool, DiagnosticBag diagnostics)
    {
        if (pool.Trades.Count > 0 && pool.Slots > pool.Trades.Count)
        {
            diagnostics.Report(
                Codes.BadValue,
                pool.PositionOf(nameof(pool.Slots)),
                "the pool has more slots than trades to fill them",
                "Add trades, or lower 'slots'."
            );
        }

        var trades = pool.Trades.Select(trade =>
            Describe(trade, trade.Stock is [] ? null : List(trade.Stock[0], trade.Stock[^1]), trade.Weight)
        );
        return Map(("Type", "Pool"), ("SlotCount", pool.Slots), ("Trades", ListOrNull(trades)));
    }

    private static JsonObject Describe(Trade trade, JsonNode? stock, double? weight = null) =>
        Map(
            ("Weight", weight),
            ("Output", trade.Output is "" ? null : RecipeGenerator.Material(trade.Output)),
            ("Input", ListOrNull(trade.Input.Select(RecipeGenerator.Material))),
            ("Stock", stock)
        );
}
