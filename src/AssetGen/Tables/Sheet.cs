using AssetGen.Diagnostics;

namespace AssetGen.Tables;

/// <summary>The cells of a CSV file, or of one sheet of a workbook.</summary>
internal sealed class Sheet
{
    public Sheet(SourceFile source, string? name, char separator, IReadOnlyList<IReadOnlyList<Cell>> rows)
    {
        (Separator, Rows) = (separator, rows);
        File = new SourceFile(source.Path, source.Text) { Sheet = name, Context = Describe };
    }

    /// <summary>Its findings name the row and column as a spreadsheet shows them.</summary>
    public SourceFile File { get; }

    public char Separator { get; }

    public IReadOnlyList<IReadOnlyList<Cell>> Rows { get; }

    /// <summary>Null for a CSV file, which hides and merges nothing.</summary>
    public SheetView? View { get; init; }

    private Dictionary<SourcePosition, (int Row, int Column)> Places => field ??= FindPlaces();

    public SourcePosition PositionOf(Cell cell) => File.AtOffset(cell.Offset);

    public (int Row, int Column) PlaceOf(Cell cell) => Places[PositionOf(cell)];

    private Dictionary<SourcePosition, (int Row, int Column)> FindPlaces() =>
        Rows.SelectMany(
                (cells, row) => cells.Select((cell, column) => KeyValuePair.Create(PositionOf(cell), (row, column)))
            )
            .ToDictionary();

    private string? Describe(SourcePosition position) =>
        !Places.TryGetValue(position, out var cell) ? null
        : File.Sheet is { } name ? $"sheet '{name}', cell {Cell.ColumnName(cell.Column)}{cell.Row + 1}"
        : $"row {cell.Row + 1}, column {Cell.ColumnName(cell.Column)}";
}
