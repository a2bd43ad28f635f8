using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Crafting;

/// <summary>The resource types that the pack's items are of, each as <c>$Id</c> with what one item counts for.</summary>
internal sealed class ItemTypes
{
    private readonly Dictionary<Asset, List<Amount>> byItem = [];

    public ItemTypes(AssetCatalogue assets)
    {
        foreach (var item in assets.OwnOf(AssetType.Item))
        {
            foreach (var type in assets.Resolve(item)["ResourceTypes"].Value.Items)
            {
                byItem.TryAdd(item, []);
                byItem[item].Add(new("$" + type.Get("Id").Text, Amount.QuantityOf(type.Get("Quantity"))));
            }
        }
    }

    /// <summary>The items that are of any type, in the pack's order.</summary>
    public IEnumerable<Asset> Members => byItem.Keys;

    public IReadOnlyList<Amount> Of(Asset item) => byItem.TryGetValue(item, out var types) ? types : [];
}
