using AssetGen.Formats.Ui;
using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>
/// Turns CSS layout into the game's, which has stacks, weights and anchors alone. All else becomes rows, wrappers and
/// spacers. Sizes go down the tree, and places come back up.
/// </summary>
internal static class PageLayout
{
    /// <summary>Gives the page's roots.</summary>
    /// <param name="screen">Stands for the screen, and holds the page.</param>
    public static List<ElementDraft> Arrange(ElementDraft screen)
    {
        (screen.Place.X.SpansScreen, screen.Place.Y.SpansScreen) = (true, true);
        (screen.Place.X.IsStretched, screen.Place.Y.IsStretched) = (true, true);
        Overlays.Lift(screen, screen);
        ArrangeInside(screen);
        Rounding.Apply(screen);
        BoxWriter.Write(screen);
        return screen.Page.Rules.BodyIsElement ? [screen] : screen.Children;
    }

    private static void ArrangeInside(ElementDraft draft)
    {
        Overlays.PartFromFlow(draft);
        var box = draft.Box;
        var parts = draft.Children.FindAll(draft.HoldsApart);
        draft.Children.RemoveAll(parts.Contains);
        FollowAttribute(draft);
        Order(draft);
        if (box.Flow == Flow.Table)
        {
            Tables.IntoRows(draft);
        }
        else if (box.Flow == Flow.Grid)
        {
            Grids.IntoRows(draft);
        }

        draft.Children.ForEach(child => Sizes.Resolve(child, draft));
        if (box is { Flow: Flow.Row, Wraps: true })
        {
            Wrapping.IntoRows(draft);
        }
        else if (box.Flow == Flow.Block && draft.Page.Rules.MarginsCollapse)
        {
            BlockMargins.Collapse(draft);
        }

        new StackSizes(draft).Share();
        draft.Children = draft.Children.ConvertAll(child => Complete(child, draft));
        new StackPlaces(draft).Place();
        foreach (var (index, part) in parts.Index())
        {
            var slot = draft.SlotOf(part) ?? "";
            Sizes.Resolve(part, draft.Anonymous());
            draft.Children.Insert(index, Complete(part, draft));
            draft.Children[index].Slot = new("slot", part.Markup.Text(slot), part.Tag.Position);
        }
    }

    private static ElementDraft Complete(ElementDraft draft, ElementDraft parent)
    {
        Sizes.Settle(draft);
        FitScrollbar(draft, parent);
        FitLineHeight(draft, parent.Box.Flow == Flow.Row);
        Frames.PartFromFlow(draft);
        ArrangeInside(draft);
        return Frames.Around(draft);
    }

    /// <summary>A <c>layoutMode</c> that is written decides the direction.</summary>
    private static void FollowAttribute(ElementDraft draft)
    {
        if (draft.Properties.GetValueOrDefault("LayoutMode") is { } given)
        {
            draft.Box.Wraps = false;
            draft.Box.Flow = (given as UiLiteral)?.Text switch
            {
                null or "Full" => Flow.Free,
                ['L' or 'R' or 'C', ..] => Flow.Row,
                _ => Flow.Column,
            };
        }
    }

    private static void Order(ElementDraft draft)
    {
        if (draft.Box.Flow is Flow.Row or Flow.Column or Flow.Grid)
        {
            draft.Children = [.. draft.Children.OrderBy(child => child.Style["order"]?.Number() ?? 0)];
            if (draft.Box.Style?["flex-direction"]?.Word.EndsWith("-reverse", StringComparison.Ordinal) == true)
            {
                draft.Children.Reverse();
                draft.Box.Justify = draft.Box.Justify switch
                {
                    Align.Start => Align.End,
                    Align.End => Align.Start,
                    var other => other,
                };
            }
        }
    }

    /// <summary>The game always keeps room for a scroll bar. Where a padding can give that room, the content need not.</summary>
    private static void FitScrollbar(ElementDraft draft, ElementDraft parent)
    {
        var (box, x, right) = (draft.Box, draft.Place.X, Axis.X.End);
        var scrollbar = draft.Page.Sizes.Scrollbar;
        if (!draft.Page.Rules.FitsScrollbars || box.Scrolls != Axis.Y)
        {
            return;
        }

        if (draft.Place.Y is { Fixed: null, IsStretched: false })
        {
            box.Scrolls = null;
        }
        else if (box.Padding.GetValueOrDefault(right) > 0)
        {
            box.Padding[right] = Math.Max(0, box.Padding[right] - scrollbar);
        }
        else if (
            x is { IsStretched: true, Fixed: null }
            && parent.Box.Flow != Flow.Row
            && parent.Box.Padding.GetValueOrDefault(right) >= scrollbar
            && draft is { Id: null, Properties.Count: 0, Box.Borders.Count: 0 }
        )
        {
            x.AddAfter(-scrollbar);
            x.Given += scrollbar;
        }
    }

    /// <summary>The game has one line height for each size of font, so the difference goes around the text.</summary>
    private static void FitLineHeight(ElementDraft draft, bool isInRow)
    {
        if (draft.Element.Name == "TextButton" && ButtonStyles.HasOwnLook(draft.Style))
        {
            var own = TextStyles.LineOf(draft.Style);
            draft.Box.Leading = Math.Max(0, own - TextStyles.NaturalLine(draft.Style));
            if (
                own <= TextStyles.NaturalLine(draft.Style) - 1
                && draft.Place.Y is { Fixed: null, IsStretched: false } down
            )
            {
                down.Fixed = Math.Max(own + draft.Box.Insets(Axis.Y), down.Least ?? 0);
            }
        }

        var css = draft.Style["line-height"] ?? draft.Runs.FirstOrDefault()?.Style["line-height"];
        if (draft.Element.Name != "Label" || (css is null && !draft.Page.Rules.HasInlineFlow))
        {
            return;
        }

        var font = draft.Runs.DistinctBy(run => run.Style.FontSize).ToList() is [var only] ? only.Style : draft.Style;

        // Only a whole line is as high as its block's font asks.
        var line = Math.Max(TextStyles.LineOf(font), draft.IsAnonymous && isInRow ? 0 : TextStyles.LineOf(draft.Style));
        var (leading, y) = (line - TextStyles.NaturalLine(font), draft.Place.Y);
        var room = draft.Place.X.Known ?? CssLength.ScreenWidth / 4;
        var lines = Estimates.CanWrap(draft) ? Math.Ceiling(Estimates.TextWidthOf(draft) / Math.Max(1, room)) : 1;
        if (lines > 1 && Math.Abs(leading) >= 1)
        {
            css?.Note("'line-height' is kept around a text, and not between its lines");
        }

        if (leading > 0)
        {
            draft.Box.Leading = y.Fixed is null ? leading * Math.Max(1, lines) : leading;
        }
        else if (leading <= -1 && lines <= 1 && y.Fixed is null)
        {
            y.Fixed = Math.Max(line + draft.Box.Insets(Axis.Y), y.Least ?? 0);
            TextStyles.Move(draft, Axis.Y, Align.Center);
        }
    }
}
