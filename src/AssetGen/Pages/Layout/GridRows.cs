using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>Cuts a grid into rows and cells, and a cell beside an item of several rows into rows again.</summary>
/// <param name="grid">With its gaps and alignments.</param>
/// <param name="columns">Their widths.</param>
/// <param name="heightOf">Of a row; null where its content decides.</param>
internal sealed class GridRows(ElementDraft grid, List<Track> columns, Func<int, Track?> heightOf)
{
    private readonly Box box = grid.Box;

    public List<ElementDraft> Cut(List<GridArea> areas, Stretch down, Stretch across) =>
        [.. Bands(areas, down, area => area.Rows).Select(band => RowOf(band.Areas, band.Stretch, across))];

    /// <summary>The parts between the lines that no area crosses.</summary>
    private static IEnumerable<(Stretch Stretch, List<GridArea> Areas)> Bands(
        List<GridArea> areas,
        Stretch whole,
        Func<GridArea, Stretch> stretchOf
    )
    {
        var starting = areas.ToLookup(area => stretchOf(area).Start);
        for (var start = whole.Start; start < whole.End; )
        {
            List<GridArea> inside = [];
            var end = start + 1;
            for (var line = start; line < end; line++)
            {
                inside.AddRange(starting[line]);
                end = starting[line].Select(area => stretchOf(area).End).Append(end).Max();
            }

            yield return (new(start, end), inside);
            start = end;
        }
    }

    private ElementDraft RowOf(List<GridArea> areas, Stretch down, Stretch across)
    {
        var row = grid.Anonymous();
        row.Box = new()
        {
            Flow = Flow.Row,
            Items = box.Items,
            Justify = box.Justify,
            ColumnGap = box.ColumnGap,
        };
        var heights = Enumerable.Range(down.Start, down.Count).Select(heightOf).ToList();
        if (heights.Sum(height => height?.Weight) is > 0 and var weight)
        {
            (row.Place.Grow, row.Place.Basis) = (weight, Css.CssLength.Of(0));
        }
        else if (!heights.Contains(null))
        {
            row.Place.Y.Fixed = heights.Sum(height => height?.Pixels) + box.RowGap * (down.Count - 1);
        }

        var last = areas.Select(area => area.Columns.End).Append(across.Start).Max();
        foreach (var (own, inside) in Bands(areas, across with { End = last }, area => area.Columns))
        {
            row.Children.Add(CellOf(inside, down, own));
            row.Children[^1].Place.Span = own.Count;
        }

        Tracks.Apply(row, columns[across.Start..across.End]);
        return row;
    }

    private ElementDraft CellOf(List<GridArea> areas, Stretch down, Stretch across)
    {
        if (areas is [{ Item.IsHidden: false } only] && only.Rows == down)
        {
            return Aligned(only.Item);
        }

        var cell = grid.Anonymous();
        (cell.Box.Flow, cell.Box.RowGap, cell.Place.Self) = (Flow.Column, box.RowGap, Align.Stretch);
        if (areas.Count > 0 && Bands(areas, down, area => area.Rows).Skip(1).Any())
        {
            cell.Children = Cut(areas, down, across);
            return cell;
        }

        cell.Children = areas.ConvertAll(area => area.Item);
        if (areas.Count(area => !area.Item.IsHidden) > 1)
        {
            grid.Note("items of a grid that overlap or interlock stand one below the other");
        }

        return cell;
    }

    /// <summary>An item that does not fill its cell gets a group as the cell.</summary>
    private ElementDraft Aligned(ElementDraft item)
    {
        var align = BoxReader.AlignOf(item.Style["justify-self"])
            ?? BoxReader.AlignOf((box.Style ?? grid.Style)["justify-items"])
            ?? Align.Stretch;
        if (align == Align.Stretch && item.Place is { X.Size: null or { Share: 1 }, X.Max: null, Ratio: null })
        {
            return item;
        }

        var cell = item.Anonymous();
        (cell.Children, cell.Place.Self) = ([item], item.Place.Self);
        (cell.Box.Flow, item.Place.Self) = (Flow.Column, align);
        return cell;
    }
}
