using System.Text.Json.Nodes;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Generators.Items;

/// <summary>
/// A large chest drops the two small ones that it was joined from, and a hanging lantern the standing one. A child of
/// either is an item in its own right, so it drops itself.
/// </summary>
internal sealed class OtherForms(EarlierWork earlier, ParentItem parent, string id)
{
    /// <summary>The keys by which a block turns into another when it is placed.</summary>
    private static readonly string[] Turnings = [ParentTies.RuleSet, "PlacementSettings"];

    public void ReplaceDrops(JsonObject block)
    {
        var gathering = block[ParentTies.Gathering] as JsonObject ?? parent.CopyOfBlock(ParentTies.Gathering, id);
        if (gathering is not null && Replace(gathering) && gathering.Parent is null)
        {
            block[ParentTies.Gathering] = gathering;
        }

        foreach (var state in ItemParts.StatesOf(block))
        {
            if (state[ParentTies.Gathering] is JsonObject own)
            {
                Replace(own);
            }
        }
    }

    /// <summary>True where some way of gathering the block gave nothing but another form of the parent.</summary>
    private bool Replace(JsonObject gathering)
    {
        var ways = gathering.Select(way => way.Value).OfType<JsonObject>().Where(DropsOtherForm).ToList();
        foreach (var way in ways)
        {
            way.Remove("DropList");
            way.Remove("Quantity");
            way["ItemId"] = id;
        }

        return ways.Count > 0;
    }

    private bool DropsOtherForm(JsonObject way)
    {
        var assets = earlier.Assets;
        var list =
            way["DropList"].AsText() is { } name && assets.Find(AssetType.DropList, name) is { } named
                ? assets.Resolve(named).ToJson()
                : null;
        var dropped = way.AllObjects().Concat(list.AllObjects()).Select(drop => drop["ItemId"].AsText());
        return dropped.OfType<string>().Distinct().ToList() is [var only] && only != id && TurnsIntoParent(only);
    }

    private bool TurnsIntoParent(string itemId)
    {
        if (earlier.Assets.Find(AssetType.Item, itemId) is not { } item)
        {
            return false;
        }

        var block = earlier.AsParent(item).Block;
        return Turnings
            .SelectMany(key => parent.Ties.NamesIn(block[key].ToJson(), key))
            .Contains(parent.BlockId, StringComparer.OrdinalIgnoreCase);
    }
}
