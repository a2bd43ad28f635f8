using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>What the game's elements lack, and a group can draw over one: uneven borders, a least height and a list's marker.</summary>
internal static class Frames
{
    /// <summary>The game's outline is the same on all sides.</summary>
    public static Border? OutlineOf(Box box) =>
        box.Borders.Count == Box.Sides.Length && box.Borders.Values.Distinct().ToList() is [var all] ? all : null;

    /// <summary>A group that may be hidden must hold its own frame, so its content moves into another.</summary>
    public static void PartFromFlow(ElementDraft draft)
    {
        if (
            draft is { MayHide: true, Element.Name: "Group" or "Button", Template: null }
            && PartsOf(draft) is [_, ..] parts
        )
        {
            MoveFlowInside(draft);
            (draft.Box.Marker, draft.Place.Y.Least) = (null, null);
            TurnIntoPadding(draft.Box, draft.Children[0].Box);
            draft.Children.AddRange(parts);
        }
    }

    /// <summary>Puts an element's children into a group with its padding and layout, so that others can lie over them.</summary>
    public static void MoveFlowInside(ElementDraft draft)
    {
        var inner = draft.Anonymous();
        (inner.Children, inner.Box, draft.Box) = (
            draft.Children,
            draft.Box,
            new() { Marker = draft.Box.Marker, Mode = draft.IsWindow ? "Full" : null }
        );
        inner.Box.Marker = null;
        if (draft.Properties.Remove("LayoutMode", out var mode))
        {
            inner.Properties["LayoutMode"] = mode;
        }

        foreach (var (side, border) in inner.Box.Borders)
        {
            draft.Box.Borders[side] = border;
        }

        inner.Box.Borders.Clear();
        draft.Children = [.. inner.Children.Where(draft.HoldsApart), inner];
        inner.Children.RemoveAll(draft.Children.Contains);
    }

    /// <summary>Gives the element, or a group in its place that holds it and its frame.</summary>
    public static ElementDraft Around(ElementDraft draft)
    {
        if (PartsOf(draft) is not [_, ..] parts)
        {
            return draft;
        }

        if (draft.MayHide && draft.Id is not null)
        {
            draft.Note("a text or control that code hides has no uneven border, least height or marker");
            return draft;
        }

        var frame = draft.Anonymous();
        (frame.Place, draft.Place) = (draft.Place, new());
        (draft.Place.X.IsFreed, draft.Place.Y.IsFreed) = (
            frame.Place.X.Natural is not null,
            frame.Place.Y is { Natural: not null } or { IsFreed: true }
        );

        // A child may reach over its parent's border, as a tab does.
        frame.Children =
            draft is { Element.Name: "Group", Children: [_, ..] }
            && !draft.Properties.ContainsKey("Background")
            && draft.Box.Marker is null
                ? [.. parts, draft]
                : [draft, .. parts];
        if (draft.Properties.Remove("Visible", out var visible))
        {
            frame.Properties["Visible"] = visible;
        }

        return frame;
    }

    private static void TurnIntoPadding(Box outer, Box inner)
    {
        if (OutlineOf(outer) is null)
        {
            foreach (var (side, border) in outer.Borders)
            {
                inner.Padding[side] = inner.Padding.GetValueOrDefault(side) + border.Width;
            }

            outer.Borders.Clear();
        }
    }

    private static List<ElementDraft> PartsOf(ElementDraft draft)
    {
        List<ElementDraft> parts = draft.Box.Marker is { } marker ? [marker] : [];
        if (draft.Place.Y is { Fixed: null, Least: { } least })
        {
            parts.Add(draft.Anonymous());
            parts[^1].Place.Y.Fixed = least;
        }

        foreach (
            var (side, border) in draft.Box.Borders.Where(edge =>
                edge.Value.Color.Opacity > 0 && OutlineOf(draft.Box) is null
            )
        )
        {
            var (strip, axis) = (draft.Anonymous(), side == Axis.X.Start || side == Axis.X.End ? Axis.X : Axis.Y);
            var extent = strip.Place[axis];
            (extent.Fixed, extent.Before, extent.After) = (
                border.Width,
                side == axis.Start ? 0 : null,
                side == axis.End ? 0 : null
            );
            strip.Properties["Background"] = strip.Markup.Color(border.Color);
            parts.Add(strip);
        }

        return parts;
    }
}
