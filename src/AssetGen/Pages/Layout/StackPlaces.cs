using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>Puts a stack's children in their places, with margins, spacers and wrappers, and chooses its layout mode.</summary>
internal sealed class StackPlaces(ElementDraft parent)
{
    /// <summary>Of the game's font, the share of its size that lies above the baseline.</summary>
    private const double Ascent = 1;

    private readonly Box box = parent.Box;
    private readonly Axis along = parent.Box.Direction;

    /// <summary>An element that has this one's place in its parent, and stacks it alone.</summary>
    public static ElementDraft Wrap(ElementDraft child, Axis axis, Align align)
    {
        var wrapper = child.Anonymous();
        (wrapper.Children, wrapper.Box.Mode) = ([child], axis.ModeOf(align));
        (wrapper.Place.Grow, child.Place.Grow) = (child.Place.Grow, 0);
        return wrapper;
    }

    public void Place()
    {
        if (box.Flow == Flow.Free)
        {
            parent.Children = parent.Children.ConvertAll(child =>
                Weigh(Weigh(child, Axis.X, Align.Center), Axis.Y, Align.Center)
            );
            return;
        }

        AddGaps();
        AlignBaselines();
        var isCentred =
            box is { Justify: Align.Center, Items: Align.Center, Scrolls: null, Wraps: false }
            && parent.Children.TrueForAll(child =>
                StackSizes.AlignOf(child, box) == Align.Center && child.Place[along.Across].Share is null
            );
        parent.Children = [.. Spaced(isCentred)];
        box.Mode =
            box.Wraps ? "LeftCenterWrap"
            : box.Scrolls is { } scrolls ? scrolls.Start + "Scrolling"
            : isCentred ? along.Middle + along.Across.Middle
            : along.ModeOf(box.Justify);
    }

    private static ElementDraft Spacer(ElementDraft beside, double weight)
    {
        var spacer = beside.Anonymous();
        spacer.Place.Grow = weight;
        return spacer;
    }

    /// <summary>Of the room that is left over.</summary>
    private static double ShareBefore(Align align) =>
        align switch
        {
            Align.Center => 0.5,
            Align.End => 1,
            _ => 0,
        };

    /// <summary>A percentage across a stack is a weight in a stack of its own.</summary>
    private static ElementDraft Weigh(ElementDraft child, Axis axis, Align align)
    {
        if (child.Place[axis].Share is not (> 0 and < 1 and var share))
        {
            return child;
        }

        var wrapper = Wrap(child, axis, Align.Start);
        var before = (1 - share) * ShareBefore(align);

        // Padding that CSS adds to a size reaches beyond the share.
        var beyond = Sizes.Outer(child, axis, 0);
        child.Place[axis].AddBefore(-beyond * ShareBefore(align));
        child.Place[axis].AddAfter(-beyond * (1 - ShareBefore(align)));
        child.Place.Grow = share;
        wrapper.Children = [Spacer(child, before), child, Spacer(child, 1 - share - before)];
        wrapper.Children.RemoveAll(part => part.Place.Grow < 0.001 && part != child);
        return wrapper;
    }

    /// <summary>A gap belongs to a child, and so goes when the child is hidden.</summary>
    private void AddGaps()
    {
        var first = parent.Children.FindIndex(child => !child.IsHidden);
        foreach (var (index, child) in parent.Children.Index())
        {
            child.Place[along].AddAfter(index < first ? box.Gap : 0);
            child.Place[along].AddBefore(index > Math.Max(first, 0) ? box.Gap : 0);
        }
    }

    private void AlignBaselines()
    {
        if (box is not { Items: Align.Baseline, Flow: Flow.Row })
        {
            return;
        }

        var baselines = parent.Children.ConvertAll(BaselineOf);
        box.Items = baselines.Contains(null) ? Align.Center : Align.Start;

        // A line has room for a text of its own font, even where it holds none.
        var (line, size) = (TextStyles.LineOf(parent.Style), parent.Style.FontSize);
        var above = (line - TextStyles.NaturalLine(parent.Style)) / 2 + Ascent * size;
        var keepsRoom = box.IsLine && parent.Page is { HasDoctype: true, Rules.HasInlineFlow: true };
        var lowest = baselines.Append(keepsRoom ? above : null).Max();
        foreach (var (child, baseline) in parent.Children.Zip(baselines).Where(_ => box.Items == Align.Start))
        {
            child.Place.Y.AddBefore(Math.Round(lowest - baseline ?? 0));
            child.Place.Y.AddAfter(
                keepsRoom && StandsOnBaseline(child) ? Math.Max(0, line - above - DropOf(child)) : 0
            );
        }
    }

    /// <summary>A browser puts a progress bar a little below the baseline.</summary>
    private static double DropOf(ElementDraft draft) => draft.Tag.Name == "img" ? 0 : draft.Style.FontSize / 5;

    private static bool StandsOnBaseline(ElementDraft draft) =>
        draft is { Tag.Name: "img" or "progress" or "meter", Place.Y.Fixed: not null }
        && draft.Style.Own("vertical-align") is null or { Word: "baseline" };

    /// <summary>From the top of its margin; null where it does not start with a text.</summary>
    private static double? BaselineOf(ElementDraft draft) =>
        StandsOnBaseline(draft)
            ? draft.Place.Y.Fixed + draft.Place.Y.Margins - DropOf(draft)
            : (draft.Place.Y.Before ?? 0)
                + draft.Box.Inset(Axis.Y.Start)
                + (
                    draft.Element.Name == "Label"
                        ? draft.Box.Leading / 2 + Ascent * (draft.Runs.FirstOrDefault()?.Style ?? draft.Style).FontSize
                    : draft.Children is [var first, ..] ? BaselineOf(first)
                    : null
                );

    private IEnumerable<ElementDraft> Spaced(bool isCentred)
    {
        var children = parent.Children;
        var growers = children.Count(child => child.Place.Grow > 0) + (box.Unshared > 0 ? 1 : 0);
        var isFree = growers == 0 && box.Flow != Flow.Block && box is { Scrolls: null, Wraps: false };
        var hasAuto =
            isFree && children.Exists(child => child.Place[along] is { IsAutoBefore: true } or { IsAutoAfter: true });
        var (edge, between) = (isFree && !hasAuto ? box.Justify : Align.Start) switch
        {
            Align.Between => (0, 1),
            Align.Around => (1, 2),
            Align.Evenly => (1, 1),
            _ => (0, 0),
        };
        var before = box.Unshared * ShareBefore(box.Justify);
        List<ElementDraft> spaced = [Spacer(parent, edge + before)];
        var isFirst = true;
        foreach (var child in children)
        {
            var extent = child.Place[along];
            spaced.Add(
                Spacer(
                    child,
                    hasAuto && extent.IsAutoBefore ? 1
                        : isFirst || child.IsHidden ? 0
                        : between
                )
            );
            isFirst &= child.IsHidden;

            // A weight's share includes the margins, which would make equal shares unequal.
            var (start, end) = (Spacer(child, 0), Spacer(child, hasAuto && extent.IsAutoAfter ? 1 : 0));
            if (
                growers > 1
                && child.Place.Grow > 0
                && (parent.Page.Rules.ResolvesFlexSizes || box.Gap > 0)
                && extent is { Before: not < 0, After: not < 0 }
            )
            {
                (start.Place[along].Fixed, end.Place[along].Fixed) = (extent.Before, extent.After);
                (extent.Before, extent.After) = (null, null);
            }

            spaced.AddRange([start, isCentred ? child : PlaceAcross(child), end]);
        }

        spaced.Add(Spacer(parent, edge + box.Unshared - before));
        return spaced.Where(part =>
            children.Contains(part) || part.Children.Count > 0 || part.Place.Grow > 0 || part.Place[along].Fixed > 0
        );
    }

    /// <summary>The game puts an element with a size at the side that it is anchored to, and stretches one that is anchored to both.</summary>
    private ElementDraft PlaceAcross(ElementDraft child)
    {
        var (axis, align) = (along.Across, StackSizes.AlignOf(child, box));
        var extent = child.Place[axis];
        var isSized = extent.Fixed is not null || (axis == Axis.X && extent.Most is not null);
        if (extent.Share is not null && !isSized)
        {
            return Weigh(child, axis, align);
        }

        if (box.Wraps || (align == Align.Stretch && (!isSized || parent.Page.Rules.CentresSizedElements)))
        {
            return child;
        }

        // Margins that are the same on both sides centre alike, and may not fit.
        if (align == Align.Center && parent.Place[axis].Fixed is not null && extent.Before == extent.After)
        {
            (extent.Before, extent.After) = (null, null);
        }

        // A margin at the far side still counts toward a row's height.
        var keepsFarMargin = axis == Axis.Y || !parent.Place.X.IsStretched && parent.Place.X.Fixed is null;
        (extent.Before, extent.After, var isPlaced) = (align, extent.Before ?? 0, extent.After ?? 0) switch
        {
            _ when !isSized => (extent.Before, extent.After, false),
            (Align.Center, 0, 0) => (null, null, true),
            (Align.End, var far, var near) when far == 0 || !keepsFarMargin => (null, near, true),
            (not (Align.Center or Align.End), var near, var far) when far == 0 || !keepsFarMargin => (near, null, true),
            _ => (extent.Before, extent.After, false),
        };
        if (!isSized && axis == Axis.Y && IsBareText(child))
        {
            TextStyles.Move(child, axis, align);
            return child;
        }

        return isPlaced ? child : Wrap(child, axis, align);
    }

    /// <summary>Nothing shows or selects its box, so only its text need move.</summary>
    private static bool IsBareText(ElementDraft draft) =>
        draft is { Element.Name: "Label", Template: null, Id: null, Box.Borders.Count: 0 }
        && draft.Properties.Keys.All(name => name is "Style" or "Text" or "TextSpans");
}
