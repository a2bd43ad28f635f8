using AssetGen.Formats.Ui;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>Writes what the layout settled as the game's properties. One that an attribute has set stays.</summary>
internal static class BoxWriter
{
    public static void Write(ElementDraft draft)
    {
        WriteMode(draft);
        WritePadding(draft);
        WriteOutline(draft);
        WriteAnchor(draft);
        WriteWeights(draft.Children.FindAll(child => child.Place.Grow > 0));
        draft.Children.ForEach(Write);
    }

    private static void WriteMode(ElementDraft draft)
    {
        var isIdle =
            draft.Box.Mode == Axis.Y.Start
            && (draft.IsWindow || draft is { Page.Rules.OmitsIdleProperties: true, Id: null, Children: [] });
        if (
            draft.Box.Mode is { } mode
            && !isIdle
            && draft.Element.Has("LayoutMode")
            && !draft.Properties.ContainsKey("LayoutMode")
        )
        {
            draft.Properties.Insert(0, "LayoutMode", draft.Markup.Word(mode));
            if (draft.Box is { Scrolls: not null, Wraps: false } && draft.Element.Has("ScrollbarStyle"))
            {
                draft.Properties.TryAdd("ScrollbarStyle", draft.Markup.Common("DefaultScrollbarStyle"));
            }
        }
    }

    /// <summary>The game draws an outline inside an element, so a border adds to the padding.</summary>
    private static void WritePadding(ElementDraft draft)
    {
        var box = draft.Box;
        var sides = Box.Sides.Select(side => (Side: side, Pixels: box.Inset(side) + LeadingAt(side))).ToList();

        // A template's own padding goes only when another replaces it.
        if (sides.Exists(side => side.Pixels != 0) || (box.Padding.Count > 0 && draft.Type is UiReference))
        {
            draft.Properties.TryAdd(
                "Padding",
                sides.TrueForAll(side => side.Pixels == sides[0].Pixels)
                    ? draft.Markup.Object(("Full", Whole(draft, sides[0].Pixels)))
                    : draft.Markup.Object([
                        .. sides
                            .Where(side => side.Pixels != 0)
                            .Select(side => (side.Side, (UiValue?)Whole(draft, side.Pixels))),
                    ])
            );
        }

        double LeadingAt(string side) =>
            side == Axis.Y.Start ? Math.Floor(box.Leading / 2)
            : side == Axis.Y.End ? Math.Ceiling(box.Leading / 2)
            : 0;
    }

    private static void WriteOutline(ElementDraft draft)
    {
        var (border, outline) = (Frames.OutlineOf(draft.Box), BoxReader.BorderOf(draft.Style, "outline"));
        if (border is not null && outline is not null)
        {
            draft.Style["outline-width"]?.Note("'outline' takes the place of the border");
        }

        if ((outline ?? border) is { Color.Opacity: > 0 } line)
        {
            draft.Properties.TryAdd("OutlineSize", draft.Markup.Number(line.Width));
            draft.Properties.TryAdd("OutlineColor", draft.Markup.Color(line.Color));
        }
    }

    private static void WriteAnchor(ElementDraft draft)
    {
        var (x, y) = (draft.Place.X, draft.Place.Y);
        var hasWidth = x.Fixed is not null || draft.Anchor.ContainsKey(Axis.X.Size);
        (string, double?)[] fields =
        [
            (Axis.X.Size, x.Fixed),
            ("MinWidth", hasWidth ? null : x.Least),
            ("MaxWidth", hasWidth ? null : x.Most),
            (Axis.Y.Size, y.Fixed),
            .. Box.Sides.Zip([Margin(y.Before, y), Margin(x.After, x), Margin(y.After, y), Margin(x.Before, x)]),
        ];
        foreach (var (name, pixels) in fields)
        {
            if (pixels is { } given)
            {
                draft.Anchor.TryAdd(name, Whole(draft, given));
            }
        }

        x.IsFreed |= !hasWidth && (x.Least ?? x.Most) is not null;

        // A margin of 0 says something only of an element with a size.
        double? Margin(double? pixels, Extent extent) =>
            pixels == 0 && draft.Page.Rules.OmitsIdleProperties && (extent.Fixed ?? extent.Most) is null
                ? null
                : pixels;
    }

    /// <summary>The game's weights are whole numbers.</summary>
    private static void WriteWeights(List<ElementDraft> growers)
    {
        var scale = growers.TrueForAll(child => double.IsInteger(child.Place.Grow)) ? 1 : 1000;
        foreach (var child in growers)
        {
            child.Properties.TryAdd("FlexWeight", Whole(child, Math.Max(1, child.Place.Grow * scale)));
        }
    }

    private static UiLiteral Whole(ElementDraft draft, double pixels) =>
        draft.Markup.Number(Math.Clamp(Math.Round(pixels), -int.MaxValue, int.MaxValue));
}
