using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>In a browser, the margins of blocks that touch merge into one, also through a parent's edge. The game adds them.</summary>
internal static class BlockMargins
{
    public static void Collapse(ElementDraft parent)
    {
        ElementDraft? above = null;
        foreach (var child in parent.Children.Where(child => !child.IsHidden))
        {
            var (top, bottom) = (Take(child, isTop: true), Take(child, isTop: false));
            var touching = above?.Tag.Name == "legend" ? 0 : above?.Place.Y.After ?? 0;
            child.Place.Y.AddBefore(Merge(touching, top) - touching);
            child.Place.Y.AddAfter(bottom);
            above = child;
        }
    }

    private static double Merge(double? one, double? other) =>
        Math.Max(0, Math.Max(one ?? 0, other ?? 0)) + Math.Min(0, Math.Min(one ?? 0, other ?? 0));

    /// <summary>Removes a block's margin with those that reach it from inside, and gives what they merge into.</summary>
    private static double Take(ElementDraft block, bool isTop)
    {
        var y = block.Place.Y;
        var own = isTop ? y.Before : y.After;
        (y.Before, y.After) = isTop ? (null, y.After) : (y.Before, (double?)null);
        var isOpen =
            block is { Box.Flow: Flow.Block, Place.Level: Level.Block, IsWindow: false, Tag.Name: not "fieldset" }
            && block.Box.Inset(isTop ? Axis.Y.Start : Axis.Y.End) == 0
            && block.Style["overflow-y"] is null or { Word: "visible" }
            && (isTop || y is { Size: null, Fixed: null, Share: null });
        var flowing = block.Children.Where(child => !child.IsHidden && !Overlays.IsOutOfFlow(child));
        return isOpen && (isTop ? flowing.FirstOrDefault() : flowing.LastOrDefault()) is { } inner
            ? Merge(own, Take(inner, isTop))
            : own ?? 0;
    }
}
