using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>The game has whole pixels alone. What rounding takes from each line would add up down a page, so it is given back.</summary>
internal static class Rounding
{
    /// <summary>Rounds all that makes an element's height, and gives what that height now lacks.</summary>
    public static double Apply(ElementDraft draft)
    {
        var (box, y) = (draft.Box, draft.Place.Y);
        var lacking = draft.Children.ConvertAll(Apply);
        var inside = box.Mode is "Top" or "Middle" or "Bottom" or "TopScrolling"
            ? Spread(draft.Children, lacking)
            : lacking.DefaultIfEmpty().MaxBy(Math.Abs);
        box.Leading = Round(box.Leading, ref inside) ?? 0;
        foreach (var side in new[] { Axis.Y.Start, Axis.Y.End }.Where(box.Padding.ContainsKey))
        {
            box.Padding[side] = Round(box.Padding[side], ref inside) ?? 0;
        }

        var lack = y is { Fixed: null, Share: null } ? inside : 0;
        (y.Fixed, y.Before, y.After) = (Round(y.Fixed, ref lack), Round(y.Before, ref lack), Round(y.After, ref lack));
        return draft.IsHidden ? 0 : lack;
    }

    private static double? Round(double? pixels, ref double lack)
    {
        if (pixels is not { } exact)
        {
            return null;
        }

        var whole =
            lack > 0 ? Math.Ceiling(exact)
            : lack < 0 ? Math.Floor(exact)
            : Math.Round(exact);
        lack += exact - whole;
        return whole;
    }

    private static double Spread(List<ElementDraft> stack, List<double> lacking)
    {
        var lack = 0.0;
        foreach (var (child, own) in stack.Zip(lacking))
        {
            // A pixel goes where there is space already, or a text, and so opens no seam between two boxes.
            var (y, whole) = (child.Place.Y, Math.Truncate(lack));
            if (
                whole != 0
                && !child.IsHidden
                && (y.Before + whole > 0 && y.Before > 0 || (whole > 0 && !child.Properties.ContainsKey("Background")))
            )
            {
                y.AddBefore(whole);
                lack -= whole;
            }

            lack += own;
        }

        return lack;
    }
}
