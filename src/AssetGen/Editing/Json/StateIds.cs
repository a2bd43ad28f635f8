using AssetGen.Game;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Editing.Json;

/// <summary>The game gives each state of an item or a block an id of its own, which starts with a star.</summary>
internal static class StateIds
{
    private const string Infix = "_State";

    /// <summary>
    /// The states of the pack's own items. Those of another pack's item are listed once its whole id is typed, since
    /// finding them takes reading its file.
    /// </summary>
    public static IEnumerable<string> Of(string type, string typed, JsonSite site)
    {
        if (type is not (AssetType.Item or AssetType.Block) || typed is not ['*', .. var rest])
        {
            return [];
        }

        // For a plain string, references.tsv calls a block an item, so either sort of state may be meant.
        var takesBlocks = type == AssetType.Block || site.Typed.Type is StringType;
        var assets = site.Analysis.Assets;
        var named = assets.Find(AssetType.Item, rest.Split(Infix)[0].TrimEnd('_'));
        return assets.OwnOf(AssetType.Item).Prepend(named).OfType<Asset>().SelectMany(StatesOf);

        IEnumerable<string> StatesOf(Asset item)
        {
            var resolved = assets.Resolve(item);
            var ofItem = type == AssetType.Item ? resolved["State"].Keys : [];
            var ofBlock = takesBlocks ? resolved[AssetType.Block]["State"]["Definitions"].Keys : [];
            return ofItem
                .Concat(ofBlock.Select(state => "Definitions_" + state))
                .Select(state => $"*{item.Id}{Infix}_{state}");
        }
    }
}
