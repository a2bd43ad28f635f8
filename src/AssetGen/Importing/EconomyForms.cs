using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Formats;
using static AssetGen.Formats.GameJson;
using static AssetGen.Importing.OwnValues;

namespace AssetGen.Importing;

/// <summary>Drop lists and shops in a definition's own keys.</summary>
internal static class EconomyForms
{
    public static JsonObject? DropList(JsonElement json)
    {
        var container = json.Get("Container");
        return container.Get("Type").Text switch
        {
            "Multiple" => Map(("items", Drops(container))),
            "Choice" => Choice(container),
            _ => null,
        };
    }

    /// <summary>A list inside a block, as a way of <c>gathering</c> says it. Null unless it has only plain items.</summary>
    public static JsonNode? Shortest(JsonElement json)
    {
        var container = json.Get("Container");
        if (!HasOnly(json, "Container"))
        {
            return null;
        }

        if (IsPlainItem(container))
        {
            return container.Get("Weight").Exists ? null : Drop(container);
        }

        var entries = container.Get("Containers").Items.ToList();
        return
            HasOnly(container, "Type", "Containers")
            && container.Get("Type").Text == "Multiple"
            && entries.TrueForAll(IsPlainItem)
            && (entries.Count > 1 || entries.Exists(entry => entry.Get("Weight").Exists))
            ? Drops(container)
            : null;
    }

    public static JsonObject Shop(JsonElement json)
    {
        var slots = json.Get("TradeSlots").Items.ToLookup(slot => slot.Get("Type").Text);
        return Map(
            ("literalName", AnyText(json.Get("DisplayNameKey"))),
            ("restockDays", Whole(json.Get("RefreshInterval").Get("Days"))),
            ("restockHour", Whole(json.Get("RestockHour"))),
            ("trades", ListOrNull(slots["Fixed"].Select(slot => Trade(slot.Get("Trade"))))),
            ("pools", ListOrNull(slots["Pool"].Select(Pool)))
        );
    }

    private static bool IsPlainItem(JsonElement container)
    {
        var item = container.Get("Item");
        var (least, most) = (item.Get("QuantityMin").Number, item.Get("QuantityMax").Number);
        return HasOnly(container, "Type", "Item", "Weight")
            && container.Get("Type").Text == "Single"
            && container.Get("Weight").Number is null or (>= 0 and <= 100)
            && Id(item.Get("ItemId")) is not null
            && (HasOnly(item, "ItemId") || (HasOnly(item, "ItemId", "QuantityMin", "QuantityMax") && least <= most));
    }

    private static JsonArray? Drops(JsonElement container) =>
        ListOrNull(container.Get("Containers").Items.Select(Drop));

    private static JsonObject Choice(JsonElement container) =>
        Map(("rolls", Range(container.Get("RollsMin"), container.Get("RollsMax"))), ("oneOf", Drops(container)));

    private static JsonNode? Drop(JsonElement container)
    {
        var item = container.Get("Item");
        var drop = Map(
            ("item", item.Get("ItemId").Text),
            ("list", container.Get("DroplistId").Text),
            ("quantity", Range(item.Get("QuantityMin"), item.Get("QuantityMax"))),
            ("chance", Number(container.Get("Weight")))
        );
        return drop is { Count: 1 } && drop["item"].AsText() is { } id ? id : drop.Patch(Choice(container));
    }

    private static JsonObject Pool(JsonElement slot) =>
        Map(("slots", Whole(slot.Get("SlotCount"))), ("trades", ListOrNull(slot.Get("Trades").Items.Select(Trade))));

    private static JsonObject Trade(JsonElement trade) =>
        Map(
            ("input", RecipeForm.OneOrList(trade.Get("Input").Items.Select(RecipeForm.IngredientOf))),
            ("output", RecipeForm.IngredientOf(trade.Get("Output"))),
            ("stock", trade.Get("Stock").ToNode()),
            ("weight", Number(trade.Get("Weight")))
        );
}
