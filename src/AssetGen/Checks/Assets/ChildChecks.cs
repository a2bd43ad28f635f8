using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Assets;

/// <summary>Finds items that inherit what leads back to their parents.</summary>
internal sealed class ChildChecks(CheckContext context)
{
    private readonly Dictionary<Asset, ParentTies> tiesByParent = [];

    public static void Check(CheckContext context)
    {
        var checks = new ChildChecks(context);
        foreach (var item in context.Assets.OwnOf(AssetType.Item))
        {
            if (context.Assets.ParentOf(item) is { Json: not null } parent && parent.Id != item.Id)
            {
                checks.Check(item, parent);
            }
        }
    }

    private static Inherited At(Inherited item, string[] path) => path.Aggregate(item, (value, key) => value[key]);

    private void Check(Asset item, Asset parent)
    {
        var (child, above) = (context.Assets.Resolve(item), context.Assets.Resolve(parent));

        // A variant, such as the hanging form of a lantern, is meant to lead back to the item that it is a form of.
        if (child["Variant"].Value.IsTrue)
        {
            return;
        }

        if (child[AssetType.Block] is { Value.Exists: true, Giver: { } placed } && placed != item)
        {
            Report(
                Codes.TiedToParent,
                item,
                $"'{item.Id}' has no 'BlockType' of its own, so placing it puts down '{placed.Id}'",
                "Add \"BlockType\": {}."
            );
            return;
        }

        if (!tiesByParent.TryGetValue(parent, out var ties))
        {
            tiesByParent[parent] = ties = new(parent, context.Assets, context.Game);
        }

        foreach (var tie in ties.All)
        {
            // Rules that name the child too are those of a family of blocks, such as a small chest and a large one.
            if (
                At(child, tie.Path).Giver == At(above, tie.Path).Giver
                && !ties.NamesIn(tie.Value, tie.Path[^1]).Contains(item.Id, StringComparer.OrdinalIgnoreCase)
            )
            {
                Report(item, parent, tie);
            }
        }
    }

    private void Report(Asset item, Asset parent, ParentTie tie)
    {
        var inherits = $"'{item.Id}' inherits '{string.Join('.', tie.Path)}'";
        switch (tie.Path)
        {
            case [AssetType.Block, ParentTies.RuleSet]:
                Report(
                    Codes.TiedToParent,
                    item,
                    $"{inherits}, so placing it puts down '{parent.Id}'",
                    $"Repeat the rule set here with the id '{item.Id}', or clear it with \"{ParentTies.RuleSet}\": null."
                );
                break;
            case [ParentTies.State] or [AssetType.Block, ParentTies.State, ..]:
                Report(
                    Codes.TiedToParent,
                    item,
                    $"{inherits}, so it turns into '{parent.Id}' when its state changes",
                    "Repeat the states here."
                );
                break;
            default:
                // This is often meant, as where mossy soil drops plain soil.
                Report(Codes.NamesParent, item, $"{inherits}, which names '{parent.Id}'", hint: null);
                break;
        }
    }

    private void Report(Code code, Asset item, string message, string? hint) =>
        context.Diagnostics.Report(code, item.PositionOf(item.Root.Get(AssetCatalogue.ParentKey)), message, hint);
}
