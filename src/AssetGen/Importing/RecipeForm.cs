using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Importing;

/// <summary>A recipe in a definition's own keys. Null for one with several benches, or with no input.</summary>
internal static class RecipeForm
{
    public static JsonObject? Standalone(JsonElement json)
    {
        var outputs = json.Get("Output").Items.DefaultIfEmpty(json.Get("PrimaryOutput"));
        return Making(json)?.Patch(Map(("output", OneOrList(outputs.Select(IngredientOf)))));
    }

    /// <summary>One that is written inside its item. A list is patched whole, so it must be just as we would write it.</summary>
    public static JsonObject? Inline(JsonElement json) =>
        json.Get("Input").Items.All(material => material.Properties.Count() == 2 && material.Get("Quantity").Exists)
        && json.Get("BenchRequirement").Items.All(bench => bench.Get("Type").Exists)
            ? Making(json)?.Patch(Map(("quantity", json.Get("OutputQuantity").Number), ("inline", true)))
            : null;

    /// <summary>What an item's recipe gives; null unless that includes the item, and each has a count.</summary>
    public static JsonNode? OutputOf(JsonElement json, string id) =>
        GivesOnlyItems(json)
        && json.Get("Output").Items.Any(output => output.Get("ItemId").Text == id)
        && json.Get("Output").Items.All(output => output.Get("Quantity").Exists)
            ? Materials(json.Get("Output"), IngredientOf)
            : null;

    /// <summary>An item's recipe word for word; null where it has something that the keys cannot say.</summary>
    public static JsonObject? Bare(JsonElement json)
    {
        var benches = json.Get("BenchRequirement").Items.Select(BareBench).ToList();
        var rest = Map(
            ("input", Materials(json.Get("Input"), CountedAsWritten)),
            ("output", GivesOnlyItems(json) ? Materials(json.Get("Output"), CountedAsWritten) : null),
            ("quantity", Count(json.Get("OutputQuantity"))),
            ("time", OwnValues.Number(json.Get("TimeSeconds"), least: 0)),
            ("needsKnowledge", OwnValues.Flag(json.Get("KnowledgeRequired"))),
            ("memoriesLevel", Count(json.Get("RequiredMemoriesLevel")))
        );
        var isWhole = rest.Count + Math.Min(1, benches.Count) == json.Properties.Count();
        return isWhole && rest["input"] is not null && !benches.Contains(null)
            ? Map(("bare", true))
                .Patch(benches.FirstOrDefault())
                .Patch(rest)
                .Patch(Map(("alsoAt", ListOrNull(benches.Skip(1)))))
            : null;
    }

    private static JsonObject? BareBench(JsonElement bench)
    {
        var said = Map(
            ("bench", OwnValues.Id(bench.Get("Id"))),
            ("benchType", OwnValues.Id(bench.Get("Type"))),
            ("category", OneOrList(bench.Get("Categories").Items.Select(tab => tab.Text))),
            ("tier", Count(bench.Get("RequiredTierLevel"), least: 0))
        );
        return said["bench"] is not null && said.Count == bench.Properties.Count() ? said : null;
    }

    private static bool GivesOnlyItems(JsonElement json) =>
        json.Get("Output").Items.All(output => output.Get("ItemId").Exists);

    private static JsonNode? Count(JsonElement value, int least = 1) =>
        value.Number >= least ? OwnValues.Whole(value) : null;

    private static JsonNode? Materials(JsonElement list, Func<JsonElement, string> say) =>
        OneOrList(list.Items.Select(material => IsPlain(material) ? say(material) : null));

    /// <summary>The id of an item's state, such as a filled bucket, starts with a star.</summary>
    private static bool IsPlain(JsonElement material) =>
        material.Properties.Where(part => part.Name != "Quantity" || Count(part.Value) is null).ToList()
            is [{ Name: "ItemId" or "ResourceTypeId" or "ItemTag" } name]
        && OwnValues.IsId(name.Value.Text?.TrimStart('*') ?? "");

    private static string CountedAsWritten(JsonElement material) =>
        (material.Get("Quantity").Number == 1 ? "1x " : "") + IngredientOf(material);

    /// <summary>Null for no texts, and where one is missing.</summary>
    public static JsonNode? OneOrList(IEnumerable<string?> texts) =>
        texts.ToArray() switch
        {
            [var only] => only,
            var all => all.Contains(null) ? null : ListOrNull(all.OfType<string>()),
        };

    private static JsonObject? Making(JsonElement json) =>
        json.Get("BenchRequirement").Items.ToList() is [var bench]
        && bench.Get("Id").Text is { } id
        && OneOrList(json.Get("Input").Items.Select(IngredientOf)) is { } input
            ? Map(
                ("bench", id),
                ("category", OneOrList(bench.Get("Categories").Items.Select(tab => tab.Text))),
                ("tier", bench.Get("RequiredTierLevel").Number),
                ("time", json.Get("TimeSeconds").Number),
                ("needsKnowledge", OwnValues.Flag(json.Get("KnowledgeRequired"))),
                ("memoriesLevel", OwnValues.Number(json.Get("RequiredMemoriesLevel"), least: 1)),
                ("input", input)
            )
            : null;

    public static string IngredientOf(JsonElement material)
    {
        var (id, kind) =
            material.Get("ResourceTypeId").Text is { } type ? (type, IngredientKind.ResourceType)
            : material.Get("ItemTag").Text is { } tag ? (tag, IngredientKind.Tag)
            : (material.Get("ItemId").Text ?? "", IngredientKind.Item);
        return new Ingredient(id, (int)(material.Get("Quantity").Number ?? 1), kind).ToString();
    }
}
