using System.Text.Json.Nodes;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Generators.Renaming;

/// <summary>
/// An asset's content under an earlier id. It is a copy and not a child, since a child inherits neither a quality nor
/// states of its own.
/// </summary>
internal sealed class KeptCopy(Asset asset, string oldId)
{
    /// <summary>Under these keys the item's id means the block itself. Elsewhere it may be a hitbox's or an effect's.</summary>
    private static readonly string[] KeysThatNameItself = [ParentTies.RuleSet, "Matchers"];

    public JsonObject Make()
    {
        var copy = asset.Root.ToNode() as JsonObject ?? [];
        copy.Remove(KeptAssets.MarkKey);
        copy.Insert(0, KeptAssets.MarkKey, KeptAssets.MarkFor(asset.Id));
        if (asset.Type.Name == AssetType.Item)
        {
            Hide(copy);
            foreach (var state in copy[ParentTies.State] as JsonObject ?? [])
            {
                (state.Value as JsonObject)?.Remove("Recipe");
            }

            NameItself(copy, isSelf: false);
            DropSuccessor(copy);
        }

        return copy;
    }

    private static void Hide(JsonObject item)
    {
        item.Remove("Recipe");
        item.Remove("Set");
        item["Categories"] = new JsonArray();
        item["Variant"] = true;
    }

    /// <summary>Old walls must join one another, and an old slab must stack on an old slab.</summary>
    private void NameItself(JsonNode? node, bool isSelf)
    {
        if (node is JsonObject map)
        {
            foreach (var (key, value) in map.ToList())
            {
                NameItself(value, isSelf || KeysThatNameItself.Contains(key));
            }
        }
        else if (node is JsonArray list)
        {
            list.ToList().ForEach(item => NameItself(item, isSelf));
        }
        else if (node.AsText() is { } text && text.StartsWith($"*{asset.Id}_State_", StringComparison.Ordinal))
        {
            node?.ReplaceWith($"*{oldId}{text[(asset.Id.Length + 1)..]}");
        }
        else if (isSelf && node.AsText() == asset.Id)
        {
            node?.ReplaceWith(oldId);
        }
    }

    /// <summary>A block that names no drop gives its own item, which would keep the old id in circulation.</summary>
    private void DropSuccessor(JsonObject item)
    {
        if (item.At(AssetType.Block, "Gathering", "Breaking") is JsonObject breaking && breaking["DropList"] is null)
        {
            breaking["ItemId"] ??= asset.Id;
        }
    }
}
