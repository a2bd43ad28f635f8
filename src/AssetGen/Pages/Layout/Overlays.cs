using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>Elements with <c>position: absolute</c> or <c>fixed</c>, which are anchored over their holder's other content.</summary>
internal static class Overlays
{
    public static bool IsOutOfFlow(ElementDraft draft) => IsOutOfFlow(draft.Style);

    public static bool IsOutOfFlow(ComputedStyle style) =>
        style["position"]?.Choose(("absolute fixed", true), ("static relative", false)) == true;

    /// <summary>Moves each up to the element that it is placed in, but not out of one that may hide it.</summary>
    /// <param name="draft">Where to look.</param>
    /// <param name="holder">For its children.</param>
    public static void Lift(ElementDraft draft, ElementDraft holder)
    {
        foreach (var child in draft.Children.ToList())
        {
            var position = child.Style["position"]?.Word ?? "static";
            if (
                child.Style["transform"] is { Word: not "none" } transform
                && !(IsOutOfFlow(child) && Axis.Both.Any(axis => IsCentred(child, axis)))
            )
            {
                transform.Note("'transform' is left out");
            }

            var isPlaced = CssProperties.Sides.Any(side => child.Style[side] is { Word: not "auto" });
            if (IsOutOfFlow(child) && !isPlaced && !child.IsHidden)
            {
                child.Style["position"]?.Note("what has a 'position' and no offsets lies in its parent's corner");
            }

            Lift(child, position != "static" || child.MayHide || child.IsWindow ? child : holder);
            if (IsOutOfFlow(child) && isPlaced && holder != draft)
            {
                draft.Children.Remove(child);
                holder.Children.Add(child);
            }
        }
    }

    /// <summary>Where an element holds some, its other children go into a group below them.</summary>
    public static void PartFromFlow(ElementDraft draft)
    {
        var overlays = draft.Children.FindAll(IsOutOfFlow);
        if (overlays.Count == 0 || draft.Box.HoldsOverlay)
        {
            return;
        }

        draft.Children.RemoveAll(overlays.Contains);
        if (draft.Box.Flow != Flow.Free)
        {
            Frames.MoveFlowInside(draft);
        }

        draft.Children.AddRange(overlays.Select(Anchor));
    }

    /// <summary>The usual way to centre: an offset of 50%, and a shift back by half its own size.</summary>
    private static bool IsCentred(ElementDraft draft, Axis axis) =>
        draft.Style[axis.Start.ToLowerInvariant()]?.Word == "50%"
        && draft.Style["transform"]?.Word.Replace(" ", "") is { } shift
        && (shift == "translate(-50%,-50%)" || shift == (axis == Axis.X ? "translatex(-50%)" : "translatey(-50%)"));

    /// <summary>Gives a row that covers the holder, and has the element at the right edges.</summary>
    private static ElementDraft Anchor(ElementDraft draft)
    {
        var cover = draft.Anonymous();
        var (across, down) = (AlignOf(draft, Axis.X), AlignOf(draft, Axis.Y));
        cover.Children = [draft];
        cover.Box = new()
        {
            Flow = Flow.Row,
            Justify = across,
            HoldsOverlay = true,
        };
        (draft.Place.Grow, draft.Place.Basis, draft.Place.Self) = (across == Align.Stretch ? 1 : 0, null, down);
        return cover;
    }

    private static Align AlignOf(ElementDraft draft, Axis axis)
    {
        var extent = draft.Place[axis];
        if (IsCentred(draft, axis))
        {
            return Align.Center;
        }

        var start = PlacementReader.Spacing(draft.Style[axis.Start.ToLowerInvariant()]);
        var end = PlacementReader.Spacing(draft.Style[axis.End.ToLowerInvariant()]);
        extent.AddBefore(start ?? 0);
        extent.AddAfter(end ?? 0);
        if (start is null || end is null)
        {
            (extent.IsAutoBefore, extent.IsAutoAfter) = (false, false);
        }

        return (start, end) switch
        {
            (null, not null) => Align.End,
            (not null, not null) when extent is { Size: null, FitsContent: false } => Align.Stretch,
            _ => Align.Start,
        };
    }
}
