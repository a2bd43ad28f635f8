namespace AssetGen.Tables;

/// <summary>How a workbook shows a sheet: what it hides, and which cells it draws as one. Rows and columns count from 0.</summary>
internal sealed class SheetView
{
    public bool IsHidden { get; init; }

    /// <summary>A filter is on, so the hidden rows are probably its doing.</summary>
    public bool IsFiltered { get; set; }

    public HashSet<int> HiddenRows { get; } = [];

    public List<(int First, int Last)> HiddenColumns { get; } = [];

    /// <summary>For each cell that a merged one covers, the place of that one, which holds the value.</summary>
    public Dictionary<(int Row, int Column), (int Row, int Column)> Covered { get; } = [];

    public bool HidesColumn(int column) => HiddenColumns.Exists(span => column >= span.First && column <= span.Last);
}
