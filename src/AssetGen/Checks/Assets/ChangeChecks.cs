using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Assets;

/// <summary>What replacing an asset of the game or another mod does to that asset's children.</summary>
internal sealed class ChangeChecks(CheckContext context)
{
    private const int MostShown = 3;

    private readonly AssetCatalogue assets = context.Assets;

    /// <summary>This reads every item outside the pack, so it is asked for only where the pack changes one.</summary>
    private ILookup<Asset?, Asset> Children => field ??= assets.OutsideOf(AssetType.Item).ToLookup(OutsideParentOf);

    public static void Check(CheckContext context)
    {
        if (context.Surroundings.Neighbours.All(neighbour => neighbour.IsIndex))
        {
            return;
        }

        var checks = new ChangeChecks(context);
        foreach (var asset in context.Assets.All)
        {
            if (!asset.Type.IsNpcRole && context.Assets.FindOutside(asset.Type.Name, asset.Id) is { } original)
            {
                checks.CheckRace(asset, original);
                if (asset.Type.Name == AssetType.Item && asset.IsChange)
                {
                    checks.CountReach(asset, original);
                }
            }
        }
    }

    /// <summary>Whether a descendant's value is one that the change gives and that differs from the original's.</summary>
    private static bool Reaches(Asset change, JsonElement changed, Inherited original, Inherited descendant)
    {
        if (changed.ValueKind == JsonValueKind.Object)
        {
            return changed.Properties.Any(member =>
                Reaches(change, member.Value, original[member.Name], descendant[member.Name])
            );
        }

        var isSame =
            changed.Exists && original.Value.Exists
                ? JsonElement.DeepEquals(changed, original.Value)
                : changed.Exists == original.Value.Exists;
        return descendant.Giver == change && !isSame;
    }

    private Asset? OutsideParentOf(Asset asset) =>
        asset.ParentId is { } id ? assets.FindOutside(asset.Type.Name, id) : null;

    private void CheckRace(Asset asset, Asset original)
    {
        HashSet<Asset> visited = [original];
        for (
            var above = OutsideParentOf(original);
            above is not null && visited.Add(above);
            above = OutsideParentOf(above)
        )
        {
            if (assets.FindOwn(asset.Type.Name, above.Id) is not null)
            {
                context.Diagnostics.Report(
                    Codes.ReplacementsRace,
                    asset.Position,
                    $"the pack changes both '{asset.Id}' and '{above.Id}', which it inherits from, so on some starts the change to '{asset.Id}' is lost"
                );
                return;
            }
        }
    }

    private void CountReach(Asset change, Asset original)
    {
        // The few files that a project has stored would give a count that is too low.
        if (context.Surroundings.Game is not { IsIndex: false })
        {
            return;
        }

        List<string> reached = [];
        Queue<Asset> pending = new([original]);
        while (pending.TryDequeue(out var parent))
        {
            foreach (var child in Children[parent].Where(child => child != original))
            {
                pending.Enqueue(child);
                if (
                    assets.FindOwn(AssetType.Item, child.Id) is null
                    && Reaches(change, change.Root, assets.Resolve(original), assets.Resolve(child))
                )
                {
                    reached.Add(child.Id);
                }
            }
        }

        if (reached is not [])
        {
            var shown = string.Join(", ", reached.Order(StringComparer.Ordinal).Take(MostShown));
            var others =
                reached.Count == 1 ? "1 other item, which inherits" : $"{reached.Count} other items, which inherit";
            context.Diagnostics.Report(
                Codes.ChangeReachesChildren,
                change.Position,
                $"the change to '{change.Id}' reaches {others} from it: {shown}{(reached.Count > MostShown ? ", ..." : "")}"
            );
        }
    }
}
