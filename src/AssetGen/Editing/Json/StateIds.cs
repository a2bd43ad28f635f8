using AssetGen.Analysis;
using AssetGen.Game;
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
    public static IEnumerable<string> Of(string type, string typed, PackAnalysis analysis)
    {
        if (type is not (AssetType.Item or AssetType.Block) || typed is not ['*', .. var rest])
        {
            return [];
        }

        var named = analysis.Assets.Find(AssetType.Item, rest.Split(Infix)[0].TrimEnd('_'));
        return analysis
            .Assets.OwnOf(AssetType.Item)
            .Prepend(named)
            .OfType<Asset>()
            .SelectMany(item => Of(item, type, analysis));
    }

    private static IEnumerable<string> Of(Asset item, string type, PackAnalysis analysis)
    {
        var resolved = analysis.Assets.Resolve(item);
        return type == AssetType.Item
            ? resolved["State"].Keys.Select(state => $"*{item.Id}{Infix}_{state}")
            : resolved[AssetType.Block]
                ["State"]["Definitions"]
                .Keys.Select(state => $"*{item.Id}{Infix}_Definitions_{state}");
    }
}
