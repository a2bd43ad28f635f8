using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>Shares a stack's room among its children: which are stretched, which get a weight, and how large they get.</summary>
internal sealed class StackSizes(ElementDraft parent)
{
    /// <summary>A text that is longer than this may well not fit a row of unknown width.</summary>
    private const double LongText = 320;

    private readonly Box box = parent.Box;
    private readonly Axis along = parent.Box.Direction;
    private readonly List<ElementDraft> shown = parent.Children.FindAll(child => !child.IsHidden);

    private double Gaps => box.Gap * Math.Max(0, shown.Count - 1);

    /// <summary>Where a child lies across its parent's direction.</summary>
    public static Align AlignOf(ElementDraft child, Box parent)
    {
        var extent = child.Place[parent.Direction.Across];
        var align = (extent.IsAutoBefore, extent.IsAutoAfter) switch
        {
            _ when parent.Flow == Flow.Block
                    && extent is { Fixed: null, Most: null, Share: null or 1, Natural: null, FitsContent: false } =>
                child.Place.Self ?? parent.Items,
            (true, true) => Align.Center,
            (true, false) => Align.End,
            (false, true) => Align.Start,
            _ => child.Place.Self ?? parent.Items,
        };
        var keepsOwnSize =
            extent.FitsContent
            || (extent.Natural is not null && parent.Flow == Flow.Block && child.Page.Rules.ControlsHaveOwnSizes);
        return align == Align.Stretch && keepsOwnSize && extent.Share is null ? Align.Start : align;
    }

    public void Share()
    {
        foreach (var child in parent.Children)
        {
            var extent = child.Place[along.Across];
            if (box.Flow == Flow.Free)
            {
                ShareAcross(child, Axis.Y, Align.Stretch);
            }

            ShareAcross(child, along.Across, extent.Share == 1 ? Align.Stretch : AlignOf(child, box));
        }

        if (box.Flow != Flow.Free)
        {
            ShareAlong();
        }
    }

    private void ShareAcross(ElementDraft child, Axis axis, Align align)
    {
        var extent = child.Place[axis];
        if (extent.Fixed is not null)
        {
            return;
        }

        var room = Sizes.Inside(parent, axis) - extent.Margins;
        if (extent.Share is { } share && share != 1)
        {
            extent.IsStretched = true;
        }
        else if ((align == Align.Stretch || FillsUpToMost(child, axis)) && !extent.FitsContent)
        {
            Sizes.Stretch(child, axis, room, parent.Place[axis].SpansScreen);
        }
        else if (axis == Axis.X)
        {
            Shrinkwrap(child);
        }
    }

    /// <summary>A block does so even where its margins centre it.</summary>
    private bool FillsUpToMost(ElementDraft child, Axis axis) =>
        box.Flow == Flow.Block
        && child.Page.Rules.ResolvesMaxWidth
        && axis == Axis.X
        && child.Place.X is { Most: not null, Natural: null };

    /// <summary>To the game a most width is the width wherever it fits, so it stays only where the content would reach it.</summary>
    private static void Shrinkwrap(ElementDraft child)
    {
        if (child is { Page.Rules.ResolvesMaxWidth: true, Place.X: { Fixed: null, Most: { } most } x })
        {
            (x.Fixed, x.Most) = (Estimates.WidthOf(child) >= most ? most : null, null);
        }
    }

    private void ShareAlong()
    {
        var room = box.Scrolls == along ? null : Sizes.Inside(parent, along);
        if (box.Flow == Flow.Block && !parent.Page.Rules.BlocksAreFlexible)
        {
            parent.Children.ForEach(child => child.Place.Grow = 0);
        }

        WeighShares();
        if (along == Axis.X && box.Scrolls != along && parent.Page.Rules.ResolvesFlexSizes)
        {
            Shrink(room);
        }

        var growers = parent.Children.FindAll(child => child.Place.Grow > 0);
        var rest = shown.Except(growers).ToList();
        rest.ForEach(SettleUngrown);
        if (growers.Count == 0)
        {
            return;
        }

        // CSS shares what is left beyond each basis, and the game all that the others leave.
        var left = room - Gaps - shown.Sum(child => child.Place[along].Margins + BasisOf(child));
        var isExact =
            rest.TrueForAll(child => child.Place[along].Fixed is not null)
            && !parent.Children.Exists(child => child.MayHide);
        var weights = growers.Sum(child => child.Place.Grow);
        foreach (
            var (child, size) in growers.ConvertAll(child =>
                (child, isExact ? BasisOf(child) + left * child.Place.Grow / weights : null)
            )
        )
        {
            Grow(child, size, growers.Count == 1);
        }
    }

    private double BasisOf(ElementDraft child) =>
        child.Place[along].Fixed
        ?? (
            child.Place.Basis is null && along == Axis.X && child.Place.Grow > 0 && parent.Page.Rules.ResolvesFlexSizes
                ? Estimates.WidthOf(child)
                : child.Box.Insets(along)
        );

    private void SettleUngrown(ElementDraft child)
    {
        if (along == Axis.X)
        {
            Shrinkwrap(child);
        }

        child.Place[along].Fixed ??=
            child.Place.Ratio is null && child.Place[along].Least is null ? child.Place[along].Natural : null;
    }

    private void Grow(ElementDraft child, double? size, bool isAlone)
    {
        var extent = child.Place[along];
        if (!parent.Page.Rules.ResolvesFlexSizes)
        {
            (extent.IsStretched, extent.Given) = (true, extent.Fixed is null ? size : null);
            return;
        }

        if (size is null && !isAlone && child.Place.Basis is null && extent.Share is null)
        {
            child.Style["flex-grow"]?.Note("'flex-grow' shares all of a row, as 'flex' does");
        }

        extent.Fixed = null;
        Sizes.Stretch(child, along, size, parent.Place[along].SpansScreen && isAlone);
        extent.Share = along == Axis.Y ? 1 : null;

        // The game measures a text's height before it shares out weights, so a width that is known is written down.
        if (along == Axis.X && size is { } width && (!isAlone || Estimates.CanWrap(child)))
        {
            extent.Fixed ??= Math.Max(width, extent.Least ?? 0);
        }

        child.Place.Grow = extent.Fixed is null ? child.Place.Grow : 0;
    }

    /// <summary>A percentage of a size that only the game knows becomes a weight.</summary>
    private void WeighShares()
    {
        var sharing = parent.Children.FindAll(child => child.Place[along].Share is not null);
        var left = 1 - sharing.Sum(child => child.Place[along].Share ?? 0);
        var growers = shown.Except(sharing).Where(child => child.Place.Grow > 0).ToList();
        if (sharing.Count == 0)
        {
            return;
        }

        if (left > 0.005 && shown.Count > sharing.Count + growers.Count)
        {
            sharing[0]
                .Note($"a % of a {along.Size.ToLowerInvariant()} that only the game knows is one of what is left");
        }

        sharing.ForEach(child => child.Place.Grow = child.Place[along].Share ?? 0);
        var weights = growers.Sum(child => child.Place.Grow);
        growers.ForEach(child => child.Place.Grow *= Math.Max(left, 0.01) / weights);
        box.Unshared = growers.Count == 0 && left > 0.005 ? left : 0;
    }

    /// <summary>The game shrinks nothing, so what would overflow a row gets a smaller size or a weight.</summary>
    private void Shrink(double? room)
    {
        var rigid = shown.FindAll(child => child.Place.Grow == 0);
        var excess = rigid.Sum(Estimates.OuterWidthOf) + Gaps - room;
        var texts = rigid.FindAll(child =>
            child.Place is { Shrinks: true, X.Fixed: null, X.Most: null } && Estimates.CanWrap(child)
        );
        var sized = rigid.FindAll(child => child.Place is { Shrinks: true, X.Fixed: > 0, Ratio: null } && !box.IsLine);
        var widest = texts.Select(Estimates.WidthOf).DefaultIfEmpty().Max();
        if (
            widest > 0
            && rigid.Count == shown.Count
            && (excess is null ? widest > LongText && parent.Place.X.IsStretched : excess > 0 && widest > room / 3)
        )
        {
            foreach (var text in texts.Where(text => Estimates.WidthOf(text) > widest / 2).ToList())
            {
                (text.Place.Grow, text.Place.Basis) = (
                    Math.Round(Estimates.WidthOf(text) / widest, 1),
                    Css.CssLength.Of(0)
                );
            }
        }
        else if (excess > 0 && sized.Count > 0)
        {
            var widths = sized.Sum(child => child.Place.X.Fixed ?? 0);
            if (rigid.TrueForAll(child => child.Place.X.Fixed is not null))
            {
                sized.ForEach(child => child.Place.X.Fixed *= Math.Max(0, 1 - excess.Value / widths));
            }
            else if (sized.MaxBy(child => child.Place.X.Fixed) is { } most && most.Place.X.Fixed > room / 2)
            {
                (most.Place.Grow, most.Place.X.Fixed) = (1, null);
            }
        }
    }
}
