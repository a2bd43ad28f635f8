using AssetGen.Diagnostics;

namespace AssetGen.Tables;

/// <summary>The part of a sheet that has headings.</summary>
/// <param name="Sheet">All its cells.</param>
/// <param name="Header">The first row with the key column in it; a title may stand above.</param>
/// <param name="KeyIndex">The place of the key column.</param>
/// <param name="Rows">Those below the header that are not empty.</param>
internal sealed record Table(
    Sheet Sheet,
    IReadOnlyList<Cell> Header,
    int KeyIndex,
    IReadOnlyList<IReadOnlyList<Cell>> Rows
)
{
    private const int MostTitleRows = 50;

    public static IReadOnlyList<Cell>? FindHeader(IEnumerable<IReadOnlyList<Cell>> rows, string keyColumn) =>
        rows.Take(MostTitleRows).FirstOrDefault(row => row.Any(cell => cell.Is(keyColumn)));

    /// <summary>Null after reporting that there is no header.</summary>
    public static Table? Of(Sheet sheet, string keyColumn, DiagnosticBag diagnostics)
    {
        if (FindHeader(sheet.Rows, keyColumn) is not { } header)
        {
            diagnostics.Report(
                Codes.BadTable,
                sheet.File.Start,
                $"no row has a column '{keyColumn}'",
                $"Head the first column '{keyColumn}'."
            );
            return null;
        }

        var keyIndex = header.TakeWhile(cell => !cell.Is(keyColumn)).Count();
        var headerRow = sheet.Rows.TakeWhile(row => row != header).Count();
        List<IReadOnlyList<Cell>> rows = [];
        for (var row = headerRow + 1; row < sheet.Rows.Count; row++)
        {
            if (sheet.Rows[row].Any(cell => cell.Text.Length > 0))
            {
                // A row without a key is no definition, so a banner that is merged across it stays in its own cell.
                var hasKey = sheet.Rows[row].ElementAtOrDefault(keyIndex) is { Text.Length: > 0 };
                rows.Add(hasKey && sheet.View is { Covered.Count: > 0 } view ? WithMerged(row, view) : sheet.Rows[row]);
            }
        }

        return new Table(sheet, header, keyIndex, rows);

        // A merged value holds for every row and heading that it spans. A merged key or heading only takes more room.
        Cell[] WithMerged(int row, SheetView view) =>
            [
                .. sheet
                    .Rows[row]
                    .Select(
                        (cell, column) =>
                            view.Covered.TryGetValue((row, column), out var source)
                            && source.Row > headerRow
                            && source.Column != keyIndex
                            && column != keyIndex
                            && header[column].Text.Length > 0
                                ? sheet.Rows[source.Row][source.Column]
                                : cell
                    ),
            ];
    }

    public SourcePosition PositionOf(Cell cell) => Sheet.PositionOf(cell);

    /// <summary>False after reporting a formula that gives nothing; a control character only warns. It is asked only of cells that are used.</summary>
    public bool HasValue(Cell cell, DiagnosticBag diagnostics)
    {
        if (cell.LacksValue)
        {
            diagnostics.Report(
                Codes.BadTable,
                PositionOf(cell),
                "this formula has no stored value",
                "Open the workbook in a spreadsheet and save it, which works its formulas out."
            );
        }
        else if (cell.IsError)
        {
            diagnostics.Report(
                Codes.BadTable,
                PositionOf(cell),
                $"this cell's formula fails with {cell.Text}",
                "Fix the formula, or empty the cell."
            );
        }

        foreach (var letter in cell.Text)
        {
            if (letter is < ' ' and not ('\t' or '\n' or '\r'))
            {
                diagnostics.Report(
                    Codes.ExportLeftover,
                    PositionOf(cell),
                    $"this cell holds the unseen control character U+{(int)letter:X4}",
                    "Type the cell's text again."
                );
                break;
            }
        }

        return !cell.LacksValue && !cell.IsError;
    }

    public void ReportStray(Cell cell, DiagnosticBag diagnostics) =>
        diagnostics.Report(
            Codes.BadTable,
            PositionOf(cell),
            "this cell has no heading above it",
            (Sheet.File.Sheet is null ? "Put quotes around a cell that holds the separator. " : "")
                + "Head a column of notes with #."
        );
}
