using AssetGen.Pages.Css;

namespace AssetGen.Pages.Layout;

/// <summary>Reads the CSS of an element's padding, border and layout.</summary>
internal static class BoxReader
{
    private const double MediumBorder = 3;

    public static Box Read(ComputedStyle style)
    {
        var direction = style["flex-direction"]
            ?.Choose(("row row-reverse", Flow.Row), ("column column-reverse", Flow.Column));
        var (flow, rules) = (DisplayOf(style).Flow, style.Page.Rules);
        var box = new Box
        {
            Style = style,
            Flow = direction is { } given && (flow == Flow.Row || rules.BlocksAreFlexible) ? given : flow,
        };
        if (box.Flow != Flow.Block || rules.BlocksAreFlexible)
        {
            box.Justify = AlignOf(style["justify-content"]) is { } along and not Align.Stretch ? along : Align.Start;
            box.Items = AlignOf(style["align-items"]) ?? Align.Stretch;
            box.Wraps = style["flex-wrap"]?.Choose(("nowrap", false), ("wrap", true)) == true;
            box.RowGap = PlacementReader.Spacing(style["row-gap"]) ?? 0;
            box.ColumnGap = PlacementReader.Spacing(style["column-gap"]) ?? 0;
        }

        box.Scrolls = Scrolls(style["overflow-y"]) | Scrolls(style["overflow-x"]) ? ScrollingOf(box, style) : null;
        if (
            rules.NotesLostDetail
            && style["overflow-y"] is { Word: "hidden" or "clip" } cut
            && (style["height"] ?? style["max-height"]) is not null
        )
        {
            cut.LeaveOut();
        }

        box.Flow = rules.BlocksAreFlexible && (box.Wraps || box.Scrolls == Axis.X) ? Flow.Row : box.Flow;
        foreach (var (side, name) in Box.Sides.Zip(CssProperties.Sides))
        {
            if (PlacementReader.Spacing(style["padding-" + name]) is { } padding)
            {
                box.Padding[side] = padding;
            }

            if (BorderOf(style, "border-" + name) is { } border)
            {
                box.Borders[side] = border with { Width = Math.Max(1, Math.Floor(border.Width)) };
            }
        }

        return box;
    }

    public static (Flow Flow, Level Level) DisplayOf(ComputedStyle style) =>
        style["display"] is not { } display
            ? (Flow.Block, Level.Inline)
            : display.Choose(
                ("block flow-root list-item table-cell table-caption table-column", (Flow.Block, Level.Block)),
                ("inline", (Flow.Block, Level.Inline)),
                ("inline-block", (Flow.Block, Level.InlineBlock)),
                ("flex table-row", (Flow.Row, Level.Block)),
                ("inline-flex", (Flow.Row, Level.InlineBlock)),
                ("grid", (Flow.Grid, Level.Block)),
                ("inline-grid", (Flow.Grid, Level.InlineBlock)),
                ("table", (Flow.Table, Level.Block)),
                ("table-row-group table-header-group table-footer-group", (Flow.Column, Level.Block))
            ) ?? (Flow.Block, Level.Block);

    public static Align? AlignOf(CssReader? css) =>
        css is null or { Word: "auto" or "normal" }
            ? null
            : css.Choose(
                ("stretch", Align.Stretch),
                ("flex-start start left self-start", Align.Start),
                ("center", Align.Center),
                ("flex-end end right self-end", Align.End),
                ("baseline", Align.Baseline),
                ("space-between", Align.Between),
                ("space-around", Align.Around),
                ("space-evenly", Align.Evenly)
            );

    /// <param name="style">The element's.</param>
    /// <param name="name">Such as <c>border-top</c> or <c>outline</c>.</param>
    public static Border? BorderOf(ComputedStyle style, string name)
    {
        var (line, size) = (style[name + "-style"], style[name + "-width"]);

        // Unlike in a browser, an outline is drawn even without a style.
        if (line?.Word is "none" or "hidden" || (line is null && (name != "outline" || size is null)))
        {
            return null;
        }

        var width = size?.Word switch
        {
            null or "medium" => MediumBorder,
            "thin" => 1,
            "thick" => 5,
            _ => size.Pixels(0) ?? 0,
        };
        if (
            width > 0
            && line?.Choose(("solid", true), ("dashed dotted double groove ridge inset outset", false)) == false
        )
        {
            line.Note($"a line that is '{line.Word}' is solid");
        }

        return width > 0 ? new(width, (style[name + "-color"]?.Color() ?? style.TextColor).Faded(style.Opacity)) : null;
    }

    private static bool Scrolls(CssReader? css) =>
        css?.Choose(("auto scroll", true), ("visible hidden clip", false)) == true;

    /// <summary>The game scrolls only in the direction in which it stacks.</summary>
    private static Axis? ScrollingOf(Box box, ComputedStyle style) =>
        box.Wraps || (box.Flow != Flow.Row && Scrolls(style["overflow-y"])) ? Axis.Y
        : box.Flow == Flow.Row || style.Page.Rules.BlocksAreFlexible ? (box.Flow == Flow.Column ? Axis.Y : Axis.X)
        : null;
}
