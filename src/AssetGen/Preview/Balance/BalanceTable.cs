using AssetGen.Preview.Articles;

namespace AssetGen.Preview.Balance;

/// <summary>Until a reader sorts it, each kind is ordered by the column that is called <paramref name="Strength"/>.</summary>
internal sealed record BalanceTable(string Title, string[] Columns, string Strength, List<BalanceRow> Rows);

/// <param name="Kind">What it is compared with, such as Sword.</param>
/// <param name="IsOwn">False for an item of the game.</param>
/// <param name="Cells">One for each column.</param>
internal sealed record BalanceRow(string Kind, bool IsOwn, Cell[] Cells);

/// <summary>A cell with a <paramref name="Value"/> is sorted by it, and any other by its words.</summary>
internal sealed record Cell(Part[] Parts, double? Value = null)
{
    public static Cell Of(double? value, string unit = "", bool isEstimate = false) =>
        new(value is null ? [] : [(isEstimate ? "≈ " : "") + Wording.Number(value, unit)], value);
}
