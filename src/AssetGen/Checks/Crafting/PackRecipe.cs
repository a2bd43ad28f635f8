using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Crafting;

/// <summary>An amount of an item, or of a resource type as <c>$Id</c>, or of a tag as <c>#Tag</c>.</summary>
internal sealed record Amount(string Name, double Quantity)
{
    public bool IsItem => Name is not ['$' or '#', ..];

    /// <summary>Null for a material that names nothing.</summary>
    public static Amount? Of(JsonElement material) =>
        (
            material.Get("ItemId").Text
            ?? (material.Get("ResourceTypeId").Text is { } type ? "$" + type : null)
            ?? (material.Get("ItemTag").Text is { } tag ? "#" + tag : null)
        )
            is { } name
            ? new Amount(name, QuantityOf(material.Get("Quantity")))
            : null;

    public static double QuantityOf(JsonElement quantity) => Math.Clamp(quantity.Number ?? 1, 1, int.MaxValue);
}

/// <summary>A recipe of the pack: a file of its own, or the <c>Recipe</c> of an item, which a child does not inherit.</summary>
internal sealed class PackRecipe
{
    private PackRecipe(Asset asset, JsonElement json)
    {
        (Asset, Json, Inputs, Outputs) = (asset, json, Read(json.Get("Input")), Read(json.Get("Output")));
        var primary = IsEmbedded
            ? new Amount(asset.Id, Amount.QuantityOf(json.Get("OutputQuantity")))
            : Amount.Of(json.Get("PrimaryOutput"));
        if (primary is not null && Outputs.Count == 0)
        {
            Outputs.Add(primary);
        }
    }

    public Asset Asset { get; }

    public JsonElement Json { get; }

    public List<Amount> Inputs { get; }

    public List<Amount> Outputs { get; }

    public bool IsEmbedded => Asset.Type.Name == AssetType.Item;

    /// <summary>The recipe of the item that a change inherits from; undefined for any other recipe.</summary>
    public JsonElement Original { get; private init; }

    /// <summary>A change repeats the recipe that the game has anyway, and its author need not answer for that.</summary>
    public bool IsUnchanged => Original.Exists && JsonElement.DeepEquals(Original, Json);

    public static List<PackRecipe> AllOf(AssetCatalogue assets)
    {
        List<PackRecipe> recipes = [];
        foreach (var asset in assets.All)
        {
            var json = asset.Type.Name switch
            {
                AssetType.Recipe => asset.Root,
                AssetType.Item => asset.Root.Get("Recipe"),
                _ => default,
            };
            if (json.ValueKind == JsonValueKind.Object)
            {
                var original = asset.IsChange ? assets.ParentOf(asset)?.Root.Get("Recipe") : null;
                recipes.Add(new PackRecipe(asset, json) { Original = original ?? default });
            }
        }

        return recipes;
    }

    private static List<Amount> Read(JsonElement materials)
    {
        List<Amount> amounts = [];
        foreach (var material in materials.Items)
        {
            // One that names nothing is like a tag that no item has.
            amounts.Add(Amount.Of(material) ?? new Amount("#", 1));
        }

        return amounts;
    }
}
