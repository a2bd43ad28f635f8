using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>Works out the sizes that are written, as far as the parent's are known.</summary>
internal static class Sizes
{
    /// <summary>No screen is taken to be narrower.</summary>
    public const double LeastScreen = 1280;

    /// <summary>The room for its children; null where only the game knows it.</summary>
    public static double? Inside(ElementDraft draft, Axis axis) =>
        draft.Type is Formats.Ui.UiReference && !draft.IsWindow || draft.Properties.ContainsKey("Padding")
            ? null
            : draft.Place[axis].Known
                - (draft.IsWindow ? WindowFrame(draft, axis) : draft.Box.Insets(axis))
                - (draft.Box.Scrolls == axis.Across ? draft.Page.Sizes.Scrollbar : 0);

    public static void Resolve(ElementDraft draft, ElementDraft parent)
    {
        foreach (var axis in Axis.Both)
        {
            Resolve(draft, axis, parent);
        }

        var (x, y) = (draft.Place.X, draft.Place.Y);
        if (draft.Place.Ratio is { } ratio && x is { Fixed: null, Share: null })
        {
            x.Fixed = y.Fixed * ratio ?? (x.Natural > x.Most ? x.Most : x.Natural);
        }
    }

    /// <summary>Once its width is settled, an element gets the height that goes with it.</summary>
    public static void Settle(ElementDraft draft)
    {
        var (x, y) = (draft.Place.X, draft.Place.Y);
        if (x is { IsStretched: false, Share: null })
        {
            x.Fixed ??= x.Natural is { } own ? Math.Max(Math.Min(own, x.Most ?? own), x.Least ?? 0) : null;
        }

        x.IsFreed = x is { Natural: not null, Fixed: null };
        if (y is { Fixed: null, Share: null } && draft.Place.Ratio is { } ratio)
        {
            y.Fixed = x.Known / ratio ?? y.Natural;
            if (x.Known is null)
            {
                draft.Note("a shape is not kept where only the game knows the width");
            }
        }
        else if (y.Natural is { } height && !(y.IsStretched && y.Share is not null))
        {
            y.Fixed ??= Math.Max(height, y.Least ?? 0);
        }

        y.IsFreed |= y is { Natural: not null, Fixed: null };
        if (y is { Fixed: null, Most: { } most } && draft.Box.Scrolls == Axis.Y)
        {
            y.Fixed = most;
            draft.Style["max-height"]?.Note("'max-height' of what scrolls is its height");
        }
        else if (y is { Fixed: null, Most: not null })
        {
            draft.Style["max-height"]?.Note("'max-height' is left out");
        }
    }

    /// <summary>What a size that is written comes to with padding and border.</summary>
    public static double Outer(ElementDraft draft, Axis axis, double size)
    {
        var isWhole = draft.Style["box-sizing"]?.Choose(("border-box", true), ("content-box", false))
            ?? draft.Page.Rules.SizesIncludePadding;
        return isWhole ? size : size + draft.Box.Insets(axis);
    }

    /// <summary>The game's windows have a padding of their own unless they are given one.</summary>
    private static double? WindowFrame(ElementDraft window, Axis axis) =>
        axis == Axis.Y || window.Variables.ContainsKey("ContentPadding") ? null
        : window.Box.Padding.Count > 0 ? window.Box.Insets(axis)
        : 2 * window.Page.Sizes.WindowPadding;

    private static void Resolve(ElementDraft draft, Axis axis, ElementDraft parent)
    {
        var (extent, room) = (draft.Place[axis], Inside(parent, axis));
        if (draft.Page.Rules.FullSizeIsNoSize && extent.Size?.Share == 1 && parent.Box.Flow != Flow.Row)
        {
            // Without a size, an element is stretched across its parent.
            extent.Size = null;
        }

        if (
            axis == parent.Box.Direction
            && parent.Box.Flow is Flow.Row or Flow.Column
            && draft.Place.Basis is { } basis
        )
        {
            extent.Size =
                basis.At(100) == 0
                    ? (draft.Page.Rules.ResolvesFlexSizes && draft.Place.Grow > 0 ? null : extent.Size)
                    : basis;
        }

        if (axis == Axis.Y && room is null && extent.Min?.Share == 1)
        {
            (extent.Size, extent.Min) = (extent.Size ?? extent.Min, null);
        }

        extent.Least = Measure(extent.Min) is > 0 and var least ? least : extent.Least;
        extent.Most = Measure(extent.Max) ?? extent.Most;
        extent.Share = room is null ? extent.Size?.Share ?? extent.Share : null;
        if (extent is { Share: null, Size: { } size })
        {
            extent.Fixed = Measure(size) ?? Guess(size);
        }
        else if (axis == Axis.X && parent.Place.X.SpansScreen && extent.Share * LeastScreen >= extent.Most)
        {
            (extent.Fixed, extent.Share) = (extent.Most, null);
        }

        // The client refuses a width beside a least or a most one.
        if (extent.Fixed is { } pixels)
        {
            extent.Fixed = Math.Max(Math.Min(pixels, extent.Most ?? pixels), extent.Least ?? 0);
        }

        (extent.Size, extent.Min, extent.Max) = (null, null, null);

        double? Measure(CssLength? length) => length?.Within(room) is { } inner ? Outer(draft, axis, inner) : null;

        double? Guess(CssLength size)
        {
            var screen = axis == Axis.X ? CssLength.ScreenWidth : CssLength.ScreenHeight;
            var isSteady = size.At(LeastScreen) == size.At(CssLength.ScreenWidth);
            if (!isSteady || !parent.Place[axis].SpansScreen)
            {
                draft.Note(
                    $"a {axis.Size.ToLowerInvariant()} whose % cannot be worked out is {(isSteady ? "at its most" : "all that is left")}"
                );
            }

            extent.Share = isSteady ? null : 1;
            return isSteady ? Outer(draft, axis, size.At(screen)) : null;
        }
    }

    /// <summary>Gives an element all the room that there is, up to its most.</summary>
    public static void Stretch(ElementDraft draft, Axis axis, double? room, bool spansScreen)
    {
        var extent = draft.Place[axis];
        if (
            axis == Axis.X
            && draft.Page.Rules.ResolvesMaxWidth
            && (room ?? (spansScreen ? LeastScreen : null)) >= extent.Most
        )
        {
            extent.Fixed = extent.Most;
            return;
        }

        (extent.IsStretched, extent.SpansScreen) = (true, spansScreen && extent.Most is null);
        extent.Given = room > extent.Most ? extent.Most : room;
    }
}
