using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>Makes a row of elements with <c>float</c> and of the blocks that follow them.</summary>
internal static class Floats
{
    /// <summary>Floats that take this share of a row leave room for nothing else.</summary>
    private const double Full = 0.9;

    /// <summary>Null for one that does not float.</summary>
    public static Align? SideOf(ElementDraft draft) =>
        draft.Style["float"] is { Word: not "none" } css && !Overlays.IsOutOfFlow(draft)
            ? css.Choose(("left inline-start", Align.Start), ("right inline-end", Align.End))
            : null;

    public static List<ElementDraft> IntoRows(List<ElementDraft> blocks, ElementDraft parent)
    {
        List<ElementDraft> stack = [];
        for (var at = 0; at < blocks.Count; )
        {
            List<ElementDraft> floats =
            [
                .. blocks
                    .Skip(at)
                    .TakeWhile((block, index) => SideOf(block) is not null && (index == 0 || !Clears(block))),
            ];
            var leavesRoom = floats.Count > 0 && floats.Sum(draft => draft.Place.X.Size?.Share ?? 0) < Full;
            List<ElementDraft> beside =
            [
                .. blocks
                    .Skip(at + floats.Count)
                    .TakeWhile(block => leavesRoom && SideOf(block) is null && !Clears(block)),
            ];
            stack.Add(floats.Count == 0 ? blocks[at] : RowOf(floats, beside, parent));
            at += Math.Max(1, floats.Count + beside.Count);
        }

        return stack;
    }

    public static bool Clears(ElementDraft draft) => draft.Style["clear"] is { Word: not "none" };

    private static ElementDraft RowOf(List<ElementDraft> floats, List<ElementDraft> beside, ElementDraft parent)
    {
        var left = floats.FindAll(draft => SideOf(draft) == Align.Start);
        List<ElementDraft> right = [.. floats.Except(left).Reverse()];
        floats.ForEach(draft => (draft.Place.Level, draft.Place.Grow, draft.Place.Shrinks) = (Level.Block, 0, false));
        var row = parent.Anonymous();
        row.Box = new() { Flow = Flow.Row, Items = Align.Start };
        if (beside.Count == 0)
        {
            (row.Children, row.Box.Wraps) = ([.. left, .. right], right.Count == 0);
            right.Take(1).ToList().ForEach(first => first.Place.X.IsAutoBefore = true);
            return row;
        }

        floats[0].Style["float"]?.Note("what follows a 'float' stays beside it, and does not flow below it");
        var column = parent.Anonymous();
        (column.Children, column.Box.Flow) = (beside, Flow.Block);
        (column.Place.Grow, column.Place.Basis) = (1, Css.CssLength.Of(0));

        // A margin that keeps a block clear of a float lies under that float.
        foreach (var x in beside.Select(block => block.Place.X))
        {
            x.AddBefore(-Math.Clamp(x.Before ?? 0, 0, Math.Max(0, left.Sum(Estimates.OuterWidthOf))));
            x.AddAfter(-Math.Clamp(x.After ?? 0, 0, Math.Max(0, right.Sum(Estimates.OuterWidthOf))));
        }

        row.Children = [.. left, column, .. right];
        return row;
    }
}
