using System.Text.Json.Nodes;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>
/// Gives a child its own copy of whatever would lead back to its parent. Without them it would turn into the parent
/// when it is placed, joined or opened, and drop the parent when it is broken.
/// </summary>
/// <param name="parent">The item that it inherits from.</param>
/// <param name="id">The child's id.</param>
/// <param name="set">The author's patch. A part that it gives is the author's to get right, and is not copied.</param>
internal sealed class OwnCopies(ParentItem parent, string id, JsonObject? set)
{
    private const string Placement = "PlacementSettings";

    /// <summary>The maps of a rule set in which each shape has an entry that may be left out.</summary>
    private static readonly string[] ShapeMaps = ["TemplateShapeBlockPatterns", "TemplatedShapes"];

    /// <summary>The parts of a roof's rule set that may be left out.</summary>
    private static readonly string[] RoofExtras = ["Hollow", "Topper"];

    public void AddTo(JsonObject item)
    {
        if (parent.IsVariant)
        {
            // The creative library hides a variant, and the game hands that down.
            item.TryAdd("Variant", false);
        }

        var inheritsBlock = set.At(AssetType.Block, AssetCatalogue.ParentKey) is null;
        if (inheritsBlock && parent.BlockId is { } blockId)
        {
            AddBlock(item, blockId);
        }

        foreach (
            var tie in parent.Ties.All.Where(tie =>
                set.At(tie.Path) is null && (inheritsBlock || tie.Path[0] != AssetType.Block)
            )
        )
        {
            var copy = parent.Ties.CopyFor(id, tie);
            switch (tie.Path)
            {
                case [AssetType.Block, ParentTies.RuleSet]:
                    HolderOf(item, tie.Path)[ParentTies.RuleSet] = WithoutOtherBlocks(copy.AsObject());
                    break;
                case [AssetType.Block, ParentTies.State, ParentTies.States]:
                    AddStates(item, tie.Path, copy.AsObject());
                    break;
                case [ParentTies.State]:
                    item[ParentTies.State] = WithoutRecipes(copy.AsObject());
                    break;
                default:
                    // Where a key of the definition has written this part, it has started from the same copy.
                    HolderOf(item, tie.Path).TryAdd(tie.Path[^1], copy);
                    break;
            }
        }

        if (inheritsBlock && item[AssetType.Block] is JsonObject block && set.At(AssetType.Block, Placement) is null)
        {
            RemoveOtherPlacements(block);
        }
    }

    private static JsonObject HolderOf(JsonObject item, string[] path)
    {
        var holder = item;
        foreach (var key in path[..^1])
        {
            if (holder[key] is not JsonObject)
            {
                holder[key] = new JsonObject();
            }

            holder = holder[key]!.AsObject();
        }

        return holder;
    }

    /// <summary>The states of an item are items, and a child inherits no recipe.</summary>
    private static JsonObject WithoutRecipes(JsonObject states)
    {
        foreach (var state in states)
        {
            (state.Value as JsonObject)?.Remove("Recipe");
        }

        return states;
    }

    /// <summary>An item that writes no block places its parent's, and one that does looks for a block of its parent's id.</summary>
    private void AddBlock(JsonObject item, string blockId)
    {
        item.TryAdd(AssetType.Block, new JsonObject());
        if (!blockId.Equals(parent.Asset.Id, StringComparison.OrdinalIgnoreCase))
        {
            item[AssetType.Block]!.AsObject().Insert(0, AssetCatalogue.ParentKey, blockId);
        }
    }

    /// <summary>The parent's states win over those that a key adds, since they have the animations of its model.</summary>
    private void AddStates(JsonObject item, string[] path, JsonObject states)
    {
        if (ItemParts.TextureOf(item[AssetType.Block]) is { } texture && parent.BlockTexture is { } parents)
        {
            // A wall's corner repeats the texture of the wall, and would keep the parent's.
            var repeats = states.AllObjects().SelectMany(map => map).Where(member => member.Value.AsText() == parents);
            repeats.ToList().ForEach(member => member.Value!.ReplaceWith(texture));
        }

        var holder = HolderOf(item, path);
        var added = holder[ParentTies.States]?.DeepClone() as JsonObject;
        holder[ParentTies.States] = added?.Absorb(states) ?? states;
    }

    /// <summary>
    /// Two small chests join into the game's large one, which is not the child's. Such shapes are left out, and the
    /// whole rule set is cleared where nothing of use is left.
    /// </summary>
    private JsonObject? WithoutOtherBlocks(JsonObject rules)
    {
        foreach (var key in ShapeMaps)
        {
            if (
                rules[key] is JsonObject shapes
                && RemoveOthers(shapes, key, shapes.Select(shape => shape.Key))
                && shapes.Count < 2
            )
            {
                return null;
            }
        }

        RemoveOthers(rules, ParentTies.RuleSet, RoofExtras);
        return parent.Ties.NamesIn(rules).All(name => name == id) ? rules : null;
    }

    /// <summary>On a ceiling, a lantern is replaced by another of the game's blocks, which drops the game's lantern.</summary>
    private void RemoveOtherPlacements(JsonObject block)
    {
        if (
            parent.CopyOfBlock(Placement, id) is { } settings
            && RemoveOthers(settings, Placement, settings.Select(setting => setting.Key))
        )
        {
            block[Placement] = settings;
        }
    }

    /// <summary>Removes those of <paramref name="keys"/> that name another block than the child. True where any did.</summary>
    private bool RemoveOthers(JsonObject map, string mapKey, IEnumerable<string> keys)
    {
        var others = keys.Where(key =>
                parent.Ties.NamesIn(Map((key, map[key]?.DeepClone())), mapKey).Any(name => name != id)
            )
            .ToList();
        others.ForEach(key => map.Remove(key));
        return others.Count > 0;
    }
}
