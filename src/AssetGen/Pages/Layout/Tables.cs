using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>Makes a table a stack of rows whose cells have the same widths.</summary>
internal static class Tables
{
    public static void IntoRows(ElementDraft table)
    {
        List<ElementDraft> columns = [.. table.Children.SelectMany(ColumnsOf)];
        table.Children.RemoveAll(child => Is(child, "table-column"));
        List<ElementDraft> rows = [.. table.Children.SelectMany(RowsOf)];
        KeepCoveredPlaces(rows);
        var isCollapsed = table.Box.Style?["border-collapse"]?.Choose(("collapse", true), ("separate", false)) == true;
        var spacing = isCollapsed ? [0] : SpacingOf(table);
        var box = table.Box;
        (box.Flow, box.RowGap) = (Flow.Column, spacing[^1]);
        foreach (var (axis, pixels) in new[] { (Axis.X, spacing[0]), (Axis.Y, spacing[^1]) })
        {
            foreach (var side in new[] { axis.Start, axis.End })
            {
                box.Padding[side] = isCollapsed ? 0 : box.Padding.GetValueOrDefault(side) + pixels;
            }
        }

        table.Children.ForEach(group => group.Box.RowGap = box.RowGap);
        rows.ForEach(row => row.Box.Padding.Clear());
        if (isCollapsed)
        {
            Collapse(table, rows);
        }
        else
        {
            rows.ForEach(row => row.Box.Borders.Clear());
        }

        var tracks = TracksOf(table, rows, columns, spacing[0]);
        foreach (var row in rows)
        {
            // A row's height is its least.
            (row.Box.ColumnGap, row.Place.Y.Min) = (spacing[0], null);
            Tracks.Apply(row, tracks);
        }
    }

    private static bool Is(ElementDraft draft, string display) => draft.Style["display"]?.Word == display;

    private static IEnumerable<ElementDraft> RowsOf(ElementDraft part) =>
        Is(part, "table-row") ? [part] : part.Children.Where(child => Is(child, "table-row"));

    private static IEnumerable<ElementDraft> ColumnsOf(ElementDraft part) =>
        !Is(part, "table-column") ? []
        : part.Children.Count > 0 ? part.Children.SelectMany(ColumnsOf)
        : Enumerable.Repeat(part, part.Place.Span);

    /// <summary>Puts empty cells below one that takes several rows, so that its neighbours stay in their columns.</summary>
    private static void KeepCoveredPlaces(List<ElementDraft> rows)
    {
        List<(int Column, ElementDraft Cell, int End)> covering = [];
        foreach (var (index, row) in rows.Index())
        {
            covering.RemoveAll(cover => cover.End <= index);
            foreach (var (column, cell, _) in covering.OrderBy(cover => cover.Column))
            {
                var empty = row.Anonymous();
                empty.Place.Span = cell.Place.Span;
                row.Children.Insert(Tracks.CellsOf(row).Count(found => found.Column < column), empty);
                cell.Note("a cell with 'rowspan' is as high as its first row");
            }

            covering.AddRange(
                from found in Tracks.CellsOf(row)
                where found.Cell.Place.Rows > 1 && found.Column < Tracks.MaxColumns
                select (found.Column, found.Cell, index + found.Cell.Place.Rows)
            );
        }
    }

    private static double[] SpacingOf(ElementDraft table) =>
        table.Box.Style?["border-spacing"] is { } css
            ?
            [
                .. Css
                    .CssValues.Split(css.Value)
                    .DefaultIfEmpty("")
                    .Select(part =>
                        PlacementReader.Spacing(css with { Declaration = css.Declaration with { Value = part } }) ?? 0
                    ),
            ]
            : [0];

    /// <summary>Of two borders that touch, one stays.</summary>
    private static void Collapse(ElementDraft table, List<ElementDraft> rows)
    {
        var (top, right, bottom, left) = (Axis.Y.Start, Axis.X.End, Axis.Y.End, Axis.X.Start);
        var hasLineAbove = table.Box.Borders.ContainsKey(top);
        foreach (var row in rows)
        {
            var hasLineBefore = table.Box.Borders.ContainsKey(left) || row.Box.Borders.ContainsKey(left);
            Drop([row], top, hasLineAbove);
            Drop(row.Children, top, hasLineAbove || row.Box.Borders.ContainsKey(top));
            Drop(row.Children, bottom, row.Box.Borders.ContainsKey(bottom));
            foreach (var cell in row.Children)
            {
                Drop([cell], left, hasLineBefore);
                hasLineBefore = cell.Box.Borders.ContainsKey(right);
            }

            Drop(row.Children.TakeLast(1), right, table.Box.Borders.ContainsKey(right));
            hasLineAbove = row.Children.Append(row).Any(part => part.Box.Borders.ContainsKey(bottom));
        }

        Drop(
            rows.TakeLast(1).SelectMany(row => row.Children.Append(row)),
            bottom,
            table.Box.Borders.ContainsKey(bottom)
        );

        static void Drop(IEnumerable<ElementDraft> parts, string side, bool isDrawn)
        {
            foreach (var part in parts.Where(_ => isDrawn))
            {
                part.Box.Borders.Remove(side);
            }
        }
    }

    private static List<Track> TracksOf(
        ElementDraft table,
        List<ElementDraft> rows,
        List<ElementDraft> columns,
        double gap
    )
    {
        var cells = rows.SelectMany(Tracks.CellsOf).Where(found => !found.Cell.IsHidden).ToList();
        var count = Math.Min(
            Tracks.MaxColumns,
            cells.Select(found => found.Column + found.Cell.Place.Span).DefaultIfEmpty().Max()
        );
        var byColumn = cells
            .Where(found => found.Cell.Place.Span == 1)
            .ToLookup(found => found.Column, found => found.Cell);
        var room = Sizes.Inside(table, Axis.X);
        var fills = table.Place.X is { Fixed: not null } or { IsStretched: true };
        var isEven = table.Box.Style?["table-layout"]?.Choose(("fixed", true), ("auto", false)) == true && fills;
        List<Track?> written = [.. Enumerable.Range(0, count).Select(Written)];
        List<double> estimates =
        [
            .. Enumerable
                .Range(0, count)
                .Select(column => isEven ? 1 : byColumn[column].Select(Estimates.WidthOf).Append(1).Max()),
        ];
        var open = estimates.Where((_, column) => written[column] is null).ToList();
        if (!isEven && open.Count > (fills ? 1 : 0))
        {
            table.Note("a table's columns with no width get one from an estimate of their texts");
        }

        var left = Math.Max(0.05, 1 - written.Sum(track => track?.Weight ?? 0));
        var tracks = written
            .Zip(estimates, (track, estimate) =>
                track ?? (fills ? new Track(0, left * estimate / open.Sum()) : new Track(Math.Ceiling(estimate)))
            )
            .ToList();
        return Tracks.Fit(
            fills && open.Count == 0 && room is not null
                ? tracks.ConvertAll(track => new Track(0, track.Pixels))
                : tracks,
            room,
            gap
        );

        Track? Written(int column) =>
            columns
                .Skip(column)
                .Take(1)
                .Concat(byColumn[column])
                .FirstOrDefault(cell => cell.Place.X.Size is not null) switch
            {
                { Place.X.Size.Pixels: { } pixels } cell => new(Sizes.Outer(cell, Axis.X, pixels)),
                { Place.X.Size: { } size } when room is { } whole => new(size.At(whole - gap * (count - 1))),
                { Place.X.Size.Share: { } share } when fills => new(0, share),
                _ => null,
            };
    }
}
