using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Kinds;

namespace AssetGen.Packs;

/// <summary>A part of an item that leads back to that item when a child inherits it.</summary>
/// <param name="Path">Its keys, from the root of the item.</param>
/// <param name="Value">The item's value, with a drop list that drops the item written out in place of its name.</param>
internal sealed record ParentTie(string[] Path, JsonNode Value);

/// <summary>
/// Finds what ties the children of an item to it. The generators give a child its own copy of each such part, and the
/// checks report a child that has none.
/// </summary>
internal sealed partial class ParentTies
{
    public const string RuleSet = "ConnectedBlockRuleSet";
    public const string State = "State";
    public const string States = "Definitions";
    public const string Gathering = "Gathering";

    private readonly AssetCatalogue assets;
    private readonly ReferenceKeys references;
    private readonly HashSet<string> ids = new(StringComparer.OrdinalIgnoreCase);

    public ParentTies(Asset parent, AssetCatalogue assets, TargetGame game)
    {
        (this.assets, references) = (assets, ReferenceKeys.Of(game));
        var item = assets.Resolve(parent);
        var block = item[AssetType.Block];

        // An item that writes no block of its own places that of an ancestor.
        ids.Add(parent.Id);
        ids.Add(block.Giver?.Id ?? parent.Id);
        foreach (var key in item.Keys.Where(key => key != AssetType.Block && item.IsHandedDown(key)))
        {
            // States are assets that are named after their owner, so they lead back to it whatever they hold.
            Add([key], item[key], isAlwaysTied: key == State);
        }

        foreach (var key in block.Keys.Where(key => key != State && block.IsHandedDown(key)))
        {
            // A child shares its parent's rule set, which keeps the first block that it was resolved for.
            Add([AssetType.Block, key], block[key], isAlwaysTied: key == RuleSet);
        }

        Add([AssetType.Block, State, States], block[State][States], isAlwaysTied: true);
    }

    public List<ParentTie> All { get; } = [];

    /// <summary>The ids of the items and blocks that a value names. <paramref name="key"/> is the value's own.</summary>
    public IEnumerable<string> NamesIn(JsonNode? value, string key = "") =>
        ReferencesIn(value, key).SelectMany(text => Ids().Matches(text.AsText()!)).Select(match => match.Value);

    /// <summary>A copy of a tie's value that names <paramref name="childId"/> wherever it named the parent.</summary>
    public JsonNode CopyFor(string childId, ParentTie tie)
    {
        var copy = tie.Value.DeepClone();
        foreach (var text in ReferencesIn(copy, tie.Path[^1]))
        {
            text.ReplaceWith(Ids().Replace(text.AsText()!, match => ids.Contains(match.Value) ? childId : match.Value));
        }

        return copy;
    }

    /// <summary>The ids in <c>Wall</c>, in a state's <c>*Wall_State_Definitions_Corner</c>, and in a pattern's <c>50%A,B</c>.</summary>
    [GeneratedRegex(@"(?<=\*)\w+?(?=_State_)|(?<=^|[,%])\w+(?=$|[,|])")]
    private static partial Regex Ids();

    private void Add(string[] path, Inherited part, bool isAlwaysTied)
    {
        if (part.Value.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array))
        {
            return;
        }

        if (part.IsMergedMap)
        {
            foreach (var key in part.Keys)
            {
                Add([.. path, key], part[key], isAlwaysTied);
            }

            return;
        }

        // An inline asset that names a parent of its own keeps that, in place of a copy of it.
        var value = (part.Value.Get(AssetCatalogue.ParentKey).Exists ? part.Value.ToNode() : part.ToJson())!;
        WriteOutDropLists(value);
        if (isAlwaysTied ? value is JsonObject { Count: > 0 } : NamesIn(value, path[^1]).Any(ids.Contains))
        {
            All.Add(new(path, value));
        }
    }

    private void WriteOutDropLists(JsonNode value)
    {
        foreach (var holder in value.AllObjects())
        {
            if (ContainerThatDropsParent(holder["DropList"].AsText()) is { } container)
            {
                holder["DropList"] = new JsonObject { ["Container"] = container };
            }
            else if (holder.Parent is not null && ContainerThatDropsParent(holder["DroplistId"].AsText()) is { } inner)
            {
                holder.ReplaceWith(inner.Patch(GameJson.Map(("Weight", holder["Weight"]?.DeepClone()))));
            }
        }
    }

    private JsonObject? ContainerThatDropsParent(string? listId)
    {
        if (
            listId is null
            || assets.Find(AssetType.DropList, listId) is not { } list
            || assets.Resolve(list)["Container"].ToJson() is not JsonObject container
            || !NamesIn(container).Any(ids.Contains)
        )
        {
            return null;
        }

        // At the top of a file a weight means nothing, and further down it would be a chance.
        container.Remove("Weight");
        return container;
    }

    private List<JsonNode> ReferencesIn(JsonNode? root, string rootKey)
    {
        List<JsonNode> found = [];
        Visit(root, rootKey, "");
        return found;

        void Visit(JsonNode? node, string key, string around)
        {
            if (node is JsonObject map)
            {
                foreach (var member in map)
                {
                    Visit(member.Value, member.Key, key);
                }
            }
            else if (node is JsonArray list)
            {
                foreach (var item in list)
                {
                    Visit(item, key, around);
                }
            }
            else if (node.AsText() is not null && references.Contains(key, around))
            {
                found.Add(node!);
            }
        }
    }
}
