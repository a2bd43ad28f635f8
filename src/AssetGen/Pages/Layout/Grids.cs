using AssetGen.Pages.Css;
using AssetGen.Pages.Markup;

namespace AssetGen.Pages.Layout;

/// <summary>Makes a grid a stack of rows, whose cells have the sizes of its template.</summary>
internal static class Grids
{
    public static void IntoRows(ElementDraft grid)
    {
        var (box, style) = (grid.Box, grid.Box.Style ?? grid.Style);
        var (widths, heights) = (SizesOf(grid, Axis.X), SizesOf(grid, Axis.Y));
        var flowsAcross = style["grid-auto-flow"]?.Choose(("row", false), ("column", true)) == true;
        if (flowsAcross && heights.Count > 1)
        {
            style["grid-auto-flow"]?.LeaveOut();
        }

        var least = flowsAcross && heights.Count <= 1 ? Math.Min(grid.Children.Count, Tracks.MaxColumns) : 0;
        var places = new GridAreas(style, heights.Count, Math.Max(widths.Count, least));
        var areas = places.Place(grid.Children);
        if (places.Columns == 1 && heights.Count == 0 && style["grid-auto-rows"] is null)
        {
            grid.Children = [.. areas.OrderBy(area => area.Rows.Start).Select(area => area.Item)];
            var across = BoxReader.AlignOf(style["justify-items"])
                ?? (box.Justify == Align.Start ? Align.Stretch : box.Justify);
            (box.Flow, box.Justify, box.Items) = (Flow.Column, box.Items, across);
            return;
        }

        widths.AddRange(Enumerable.Repeat(style["grid-auto-columns"]?.Word ?? "auto", places.Columns - widths.Count));
        var rows = areas.Select(area => area.Rows.End).Append(heights.Count).Max();
        grid.Children = new GridRows(grid, ColumnsOf(grid, widths, areas), HeightOf).Cut(
            areas,
            new(0, rows),
            new(0, widths.Count)
        );
        (box.Flow, box.Justify, box.Items) = (Flow.Column, Align.Start, Align.Stretch);

        Track? HeightOf(int row)
        {
            var word = heights.ElementAtOrDefault(row) ?? style["grid-auto-rows"]?.Word ?? "auto";
            var length = style.LengthOf(BoundsOf(word)[^1]);
            var weight = WeightOf(word) ?? length?.Share ?? (rows == 1 ? 1 : null);
            return length?.Within(Sizes.Inside(grid, Axis.Y)) is { } pixels ? new(pixels)
                : weight is not null && grid.Place.Y is not { Fixed: null, Share: null } ? new(0, weight.Value)
                : null;
        }
    }

    private static List<Track> ColumnsOf(ElementDraft grid, List<string> words, List<GridArea> areas)
    {
        var (room, style) = (Sizes.Inside(grid, Axis.X), grid.Box.Style ?? grid.Style);
        var items = areas
            .Where(area => area.Columns.Count == 1)
            .ToLookup(area => area.Columns.Start, area => area.Item);
        var hasWeights = words.Exists(word => WeightOf(word) is not null);
        return Tracks.Fit([.. words.Select(TrackOf)], room, grid.Box.ColumnGap);

        Track TrackOf(string word, int column)
        {
            var length = style.LengthOf(BoundsOf(word)[^1]);
            if (length?.Within(room) is { } pixels)
            {
                return new(pixels);
            }

            if ((WeightOf(word) ?? length?.Share ?? (words.Count == 1 ? 1 : null)) is { } weight)
            {
                return new(0, weight);
            }

            if (items[column].Any(item => item.Place.X.Size is null))
            {
                (style["grid-template-columns"] ?? style["display"])?.Note(
                    "a grid's 'auto' columns get a width from an estimate of their texts"
                );
            }

            var estimate = Math.Ceiling(items[column].Select(Estimates.OuterWidthOf).Append(1).Max());
            return hasWeights || word != "auto" || grid.Box.Justify != Align.Start ? new(estimate) : new(0, estimate);
        }
    }

    /// <summary>The size of each column or row as it is written.</summary>
    private static List<string> SizesOf(ElementDraft grid, Axis axis)
    {
        if (
            grid.Box.Style?[axis == Axis.X ? "grid-template-columns" : "grid-template-rows"]
            is not { Word: not "none" } css
        )
        {
            return [];
        }

        if (CssValues.Parse(css.Declaration.Name, css.Value) is null && !CssValues.IsBeyondLibrary(css.Value))
        {
            css.Refuse<string>("a list of sizes", "Write it like 120px 1fr, or repeat(3, 1fr).");
            return [];
        }

        return
        [
            .. CssValues
                .Split(css.Word)
                .Where(part => part is not (['[', ..] or [.., ']']))
                .SelectMany(Repeated)
                .Take(Tracks.MaxColumns),
        ];

        IEnumerable<string> Repeated(string part)
        {
            if (ArgumentsOf(part, "repeat") is not [var times, var pattern])
            {
                return [part];
            }

            var count = CssValues.Number(times) ?? Fitting(pattern);
            count = times == "auto-fit" ? Math.Min(count, grid.Children.Count) : count;
            return Enumerable
                .Repeat(CssValues.Split(pattern), (int)Math.Clamp(count, 1, Tracks.MaxColumns))
                .SelectMany(all => all);
        }

        double Fitting(string pattern)
        {
            if (Sizes.Inside(grid, Axis.X) is not { } room)
            {
                css.Note("a grid whose width only the game knows has the columns that fit half a screen");
                room = CssLength.ScreenWidth / 2;
            }

            var least = Math.Max(1, grid.Style.LengthOf(BoundsOf(pattern)[0])?.At(room) ?? room);
            return Math.Floor((room + grid.Box.ColumnGap) / Math.Max(1, least + grid.Box.ColumnGap));
        }
    }

    private static string[]? ArgumentsOf(string text, string function) =>
        text.StartsWith(function + "(", StringComparison.Ordinal) && text.EndsWith(')')
            ? CssValues.Split(text[(function.Length + 1)..^1], ",")
            : null;

    private static string[] BoundsOf(string word) => ArgumentsOf(word, "minmax") is [_, _] bounds ? bounds : [word];

    private static double? WeightOf(string word) =>
        BoundsOf(word)[^1] is [.. var number, 'f', 'r'] ? CssValues.Number(number) : null;
}
