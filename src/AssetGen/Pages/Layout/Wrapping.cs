using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>Breaks a row that wraps into rows at build time, since the game's own wrapping centres each row.</summary>
internal static class Wrapping
{
    public static void IntoRows(ElementDraft draft)
    {
        var box = draft.Box;
        var room = Sizes.Inside(draft, Axis.X);
        var hasShares = draft.Children.Exists(child => child.Place.X.Share is not null);
        if (!box.IsLine && (!draft.Page.Rules.BreaksRowsWhenBuilding || draft.Children.Count == 0))
        {
            LeaveToGame(draft);
            return;
        }

        var rows = Break(draft, room ?? (draft.Place.X.SpansScreen || !hasShares ? Css.CssLength.ScreenWidth : 1000));
        if (
            !box.IsLine
            && room is null
            && !hasShares
            && draft.Children.Sum(Estimates.OuterWidthOf) > Css.CssLength.ScreenWidth / 4
        )
        {
            box.Style?["flex-wrap"]?.Note("rows that wrap are centred where only the game knows their width");
            LeaveToGame(draft);
            return;
        }

        box.Wraps = false;
        if (rows.Count == 1 && box.Scrolls is null)
        {
            return;
        }

        if (draft.Children.Exists(child => child.Place.X is { Fixed: null, Share: null, Natural: null }) && !box.IsLine)
        {
            box.Style?["flex-wrap"]?.Note("rows break where their texts are estimated to end");
        }

        draft.Children = rows.ConvertAll(items =>
        {
            var row = draft.Anonymous();
            row.Children = items;
            row.Box = new()
            {
                Flow = Flow.Row,
                Justify = box.Justify,
                Items = box.Items,
                ColumnGap = box.ColumnGap,
                IsLine = box.IsLine,
            };
            items[0]
                .Place.X.AddBefore(
                    items[0].HasSpaceBefore && box.IsLine && items != rows[0] ? -Lines.SpaceOf(draft.Style) : 0
                );
            return row;
        });
        (box.Flow, box.Justify, box.Items) = (Flow.Column, Align.Start, Align.Stretch);
    }

    private static void LeaveToGame(ElementDraft draft)
    {
        var box = draft.Box;
        foreach (var child in draft.Children)
        {
            child.Place.X.AddBefore(box.ColumnGap / 2);
            child.Place.X.AddAfter(box.ColumnGap / 2);
            child.Place.Y.AddAfter(box.RowGap);
        }

        if (draft is { Page.Rules.BreaksRowsWhenBuilding: true, Children: [], Box.Justify: not Align.Center })
        {
            box.Style?["flex-wrap"]?.Note("rows that code fills and that wrap are centred");
        }

        box.ColumnGap = 0;
    }

    private static List<List<ElementDraft>> Break(ElementDraft draft, double room)
    {
        List<List<ElementDraft>> rows =
        [
            [],
        ];
        var used = 0.0;
        foreach (var child in draft.Children)
        {
            var width =
                child.Place.X.Share * room
                ?? (
                    child.Place is { X.Fixed: null, Basis: not null }
                        ? child.Place.X.Least ?? 0
                        : Estimates.OuterWidthOf(child)
                );

            // A text goes on in its line, and wraps in the room that is left.
            var goesOn = draft.Box.IsLine && child.Runs.Count > 0 && used < room / 2;
            if (used > 0 && used + width > room + 0.5 && !goesOn)
            {
                rows.Add([]);
                used = 0;
            }

            rows[^1].Add(child);
            used += width + draft.Box.ColumnGap;
        }

        return rows;
    }
}
