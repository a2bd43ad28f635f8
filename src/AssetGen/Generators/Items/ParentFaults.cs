using AssetGen.Definitions;
using AssetGen.Diagnostics;

namespace AssetGen.Generators.Items;

/// <summary>The checks know whether a parent exists, but not what the author took it for.</summary>
internal sealed class ParentFaults(ProjectContext project)
{
    /// <summary>A recipe or a change is often named after one of the game's items, and other kinds are not.</summary>
    private ILookup<string, Definition> OtherKinds =>
        field ??= project
            .Definitions.Definitions.Where(other =>
                other is not (Recipe or ResourceType or CraftedItem or Tag or Vein) && !other.Replaces
            )
            .ToLookup(other => other.Id, StringComparer.OrdinalIgnoreCase);

    public void Report(KindContext context, CraftedItem child, string childId)
    {
        var (id, position) = (child.ParentId!, child.PositionOf(nameof(child.Parent)));
        var parent = ParentItem.Find(context, child);
        var isBlock = child is Block or Furniture;
        if (child.Parent is not null && isBlock && parent is { IsNoBlock: true })
        {
            context.Diagnostics.Report(Codes.UnfitParent, position, $"the parent '{id}' is an item, but no block");
        }
        else if (
            child.Parent is not null
            && parent is null
            && context.Surroundings.Game is null
            && OtherKinds[id].FirstOrDefault() is { } other
        )
        {
            var kind = Kinds.All.First(kind => kind.Type == other.GetType()).Key;
            context.Diagnostics.Report(
                Codes.ParentOfOtherKind,
                position,
                $"the parent '{id}' is one of the pack's {kind}, and none of its items"
            );
        }
        else if (isBlock && !context.HasWholeGame && (parent is null ? id : parent.Unseen) is { } unseen)
        {
            context.Diagnostics.Report(
                Codes.ParentNotAtHand,
                position,
                $"'{childId}' may turn into '{unseen}' or drop it, since AssetGen does not have that item's file"
            );
        }
    }
}
