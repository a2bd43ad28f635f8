using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Checks.Assets;

internal static class ParentChecks
{
    private const int MostShown = 8;

    public static void Check(CheckContext context)
    {
        HashSet<Asset> visited = [];
        foreach (var asset in context.Assets.All)
        {
            if (asset is not { Json: { } json, Type.IsNpcRole: false, HasParent: true })
            {
                continue;
            }

            var parent = new Walk(context, json, asset).Root(asset.Id)[AssetCatalogue.ParentKey];
            if (parent.Value.Text == AssetCatalogue.Super)
            {
                context.Names.ToReplaced(parent, asset);
            }
            else
            {
                ValueChecks.Check(parent, new IdType(asset.Type.Name));
                FindCycle(asset, visited, context);
            }
        }

        ChildChecks.Check(context);
        ChangeChecks.Check(context);
    }

    /// <summary>No asset is visited twice, so a cycle is reported once and a long chain costs no more than its length.</summary>
    private static void FindCycle(Asset start, HashSet<Asset> visited, CheckContext context)
    {
        List<Asset> chain = [];
        var next = start;
        for (; next?.File is not null && visited.Add(next); next = context.Assets.ParentOf(next))
        {
            chain.Add(next);
        }

        if (next is null || chain.IndexOf(next) is not (>= 0 and var from))
        {
            return;
        }

        var ids = chain.Skip(from).Select(asset => asset.Id).ToList();
        var shown = ids.Count > MostShown ? [.. ids[..MostShown], "..."] : ids;
        context.Diagnostics.Report(
            Codes.ParentCycle,
            next.PositionOf(next.Root.Get("Parent")),
            $"the parents go round in a cycle: {string.Join(" > ", shown)} > {next.Id}",
            ids.Count == 1 ? "To inherit from the asset that this one replaces, write \"Parent\": \"super\"." : null
        );
    }
}
