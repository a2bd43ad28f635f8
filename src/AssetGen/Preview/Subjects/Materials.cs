using System.Text.Json;
using AssetGen.Checks.Crafting;
using AssetGen.Game;
using AssetGen.Preview.Articles;

namespace AssetGen.Preview.Subjects;

/// <summary>Turns what a recipe, a trade or a bench takes into links.</summary>
internal static class Materials
{
    public static Link Of(Amount amount, Wiki wiki) =>
        new(
            amount.Name switch
            {
                ['$', .. var type] => wiki.Of(AssetType.ResourceType, type),
                ['#', .. var tag] => wiki.Of(WikiTypes.ItemTag, tag is "" ? "?" : tag),
                var item => wiki.Item(item),
            },
            amount.Quantity
        );

    /// <summary>Null for a material that names nothing.</summary>
    public static Link? Of(JsonElement material, Wiki wiki) =>
        Amount.Of(material) is { } amount ? Of(amount, wiki) : null;

    public static Link[] AllOf(IEnumerable<JsonElement> materials, Wiki wiki) =>
        [.. materials.Select(material => Of(material, wiki)).OfType<Link>()];
}
