using AssetGen.Diagnostics;
using AssetGen.Tables;

namespace AssetGen.Loading.Tables;

/// <summary>
/// Says what is built although the workbook does not show it. Leaving it out instead would take items from players'
/// worlds whenever a workbook is saved with a filter on.
/// </summary>
internal static class HiddenCells
{
    private const int MostNamed = 3;

    /// <summary><paramref name="ids"/> and <paramref name="headings"/> are those of the rows and columns that are built.</summary>
    public static void Report(Table table, List<Cell> ids, IEnumerable<Cell> headings, DiagnosticBag diagnostics)
    {
        var sheet = table.Sheet;
        if (sheet.View is not { } view || ids is [])
        {
            return;
        }

        if (view.IsHidden)
        {
            diagnostics.Report(
                Codes.HiddenDefinitions,
                sheet.File.Start,
                "this sheet is hidden, and is built all the same",
                "Show the sheet, or start its name with # to leave it out."
            );
            return;
        }

        if (view.HiddenRows.Count > 0 && ids.FindAll(IsInHiddenRow) is [var firstId, ..] rows)
        {
            diagnostics.Report(
                view.IsFiltered ? Codes.HiddenValues : Codes.HiddenDefinitions,
                table.PositionOf(firstId),
                $"{Name(rows, "row")} hidden{(view.IsFiltered ? " by a filter" : "")}, and built all the same",
                "Show the rows. To leave one out, put # before its id."
            );
        }

        if (view.HiddenColumns.Count > 0 && headings.Where(IsInHiddenColumn).ToList() is [var first, ..] columns)
        {
            diagnostics.Report(
                Codes.HiddenValues,
                table.PositionOf(first),
                $"{Name(columns, "column")} hidden, and built all the same",
                "To leave a column out, start its heading with #."
            );
        }

        bool IsInHiddenRow(Cell cell) => view.HiddenRows.Contains(sheet.PlaceOf(cell).Row);

        bool IsInHiddenColumn(Cell cell) => view.HidesColumn(sheet.PlaceOf(cell).Column);
    }

    private static string Name(List<Cell> cells, string noun)
    {
        var names = string.Join(", ", cells.Take(MostNamed).Select(cell => $"'{cell.Text}'"));
        return cells.Count switch
        {
            1 => $"the {noun} {names} is",
            <= MostNamed => $"the {noun}s {names} are",
            _ => $"the {noun}s {names} and {cells.Count - MostNamed} more are",
        };
    }
}
