using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>Rows or columns that follow one another, counted from 0. The end is the first that is left out.</summary>
internal readonly record struct Stretch(int Start, int End)
{
    public int Count => End - Start;
}

internal sealed record GridArea(ElementDraft Item, Stretch Rows, Stretch Columns);

/// <summary>Finds the rows and columns that each item of a grid takes: by name, by number, or else the next free ones.</summary>
internal sealed class GridAreas
{
    private readonly string[][] names;
    private readonly int rows;
    private readonly List<GridArea> placed = [];

    /// <summary>By row, with a bit for each column.</summary>
    private readonly Dictionary<int, UInt128> taken = [];

    /// <param name="style">The grid's.</param>
    /// <param name="rows">How many have a size.</param>
    /// <param name="columns">Like <paramref name="rows"/>.</param>
    public GridAreas(ComputedStyle style, int rows, int columns)
    {
        names =
        [
            .. CssValues
                .Split(style["grid-template-areas"]?.Value ?? "")
                .Where(row => row is ['"' or '\'', ..])
                .Take(Tracks.MaxColumns)
                .Select(row => CssValues.Split(row.Trim('"', '\'')).Take(Tracks.MaxColumns).ToArray()),
        ];
        this.rows = Math.Max(rows, names.Length);
        Columns = names.Select(row => row.Length).Append(columns).Append(1).Max();
    }

    public int Columns { get; private set; }

    public List<GridArea> Place(List<ElementDraft> items)
    {
        var asks = items.ConvertAll(item => (Item: item, Rows: AskOf(item, Axis.Y), Columns: AskOf(item, Axis.X)));
        Columns = asks.Select(ask => (ask.Columns.Start ?? 0) + ask.Columns.Count).Append(Columns).Max();
        var (row, column) = (0, 0);
        foreach (
            var (item, down, across) in asks.OrderBy(ask =>
                (ask.Rows.Start is null, ask.Columns.Start is null && ask.Rows.Start is not null)
            )
        )
        {
            if (down.Start is { } top)
            {
                var free = Enumerable.Range(0, Columns - across.Count + 1).FirstOrDefault(left => Fits(At(top, left)));
                Take(At(top, across.Start ?? free));
            }
            else if (item.IsHidden && placed is [.., var last])
            {
                // It has no cell until code shows it.
                Take(last with { Item = item });
            }
            else
            {
                while (!Fits(At(row, column)) || column != (across.Start ?? column))
                {
                    (row, column) = column + 1 < Columns ? (row, column + 1) : (row + 1, 0);
                }

                Take(At(row, column));
            }

            GridArea At(int top, int left) => new(item, new(top, top + down.Count), new(left, left + across.Count));
        }

        return placed;
    }

    private static IEnumerable<int> RowsOf(GridArea area) => Enumerable.Range(area.Rows.Start, area.Rows.Count);

    private static UInt128 BitsOf(GridArea area) => ((UInt128.One << area.Columns.Count) - 1) << area.Columns.Start;

    private static int? WholeOf(string word) =>
        CssValues.Number(word) is { } number and not 0
            ? (int)Math.Clamp(number, -Tracks.MaxColumns, Tracks.MaxColumns)
            : null;

    private bool Fits(GridArea area) =>
        area.Columns.End <= Columns && RowsOf(area).All(row => (taken.GetValueOrDefault(row) & BitsOf(area)) == 0);

    private void Take(GridArea area)
    {
        placed.Add(area);
        foreach (var row in area.Item.IsHidden ? [] : RowsOf(area))
        {
            taken[row] = taken.GetValueOrDefault(row) | BitsOf(area);
        }
    }

    /// <summary>The start is null where any will do.</summary>
    private (int? Start, int Count) AskOf(ElementDraft item, Axis axis)
    {
        var name = axis == Axis.X ? "grid-column" : "grid-row";
        var (first, firstSpan) = LineOf(item.Style[name + "-start"], axis, isEnd: false);
        var (last, lastSpan) = LineOf(item.Style[name + "-end"], axis, isEnd: true);
        var count = Math.Clamp(last - first ?? firstSpan ?? lastSpan ?? 1, 1, Tracks.MaxColumns);
        return ((first ?? last - count) is { } start ? Math.Clamp(start, 0, Tracks.MaxColumns - count) : null, count);
    }

    private (int? Line, int? Span) LineOf(CssReader? css, Axis axis, bool isEnd)
    {
        if (css is null or { Word: "auto" })
        {
            return (null, null);
        }

        if (CssValues.Split(css.Word) is ["span", var count] && WholeOf(count) is > 0 and var span)
        {
            return (null, span);
        }

        if (WholeOf(css.Word) is { } number)
        {
            return (number > 0 ? number - 1 : (axis == Axis.X ? Columns : rows) + 1 + number, null);
        }

        List<int> named =
        [
            .. from row in names.Index()
            from cell in row.Item.Index()
            where cell.Item == css.Value
            select axis == Axis.X ? cell.Index : row.Index,
        ];
        if (named.Count == 0)
        {
            css.LeaveOut();
        }

        return (
            named.Count == 0 ? null
            : isEnd ? named.Max() + 1
            : named.Min(),
            null
        );
    }
}
