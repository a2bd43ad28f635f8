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
