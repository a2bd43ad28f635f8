namespace AssetGen.Distil.Merging;

/// <summary>A table of <c>game/</c> on disk. Its comments and its line of column names are written back as they were.</summary>
internal sealed class TableFile(string path, string[] heading, List<string[]> rows)
{
    public List<string[]> Rows => rows;

    public static TableFile Read(string path)
    {
        var lines = File.ReadAllLines(path);
        var firstRow = Array.FindIndex(lines, line => !line.StartsWith('#')) + 1;
        return new(
            path,
            lines[..firstRow],
            [.. lines[firstRow..].Where(line => line != "").Select(line => line.Split('\t'))]
        );
    }

    /// <summary>Puts a row in its place by the first cell, unless a row has that cell already.</summary>
    public void AddIfNew(string[] row, IComparer<string> order)
    {
        if (!rows.Exists(other => other[0] == row[0]))
        {
            rows.Insert(rows.FindLastIndex(other => order.Compare(other[0], row[0]) < 0) + 1, row);
        }
    }

    public void Write() =>
        File.WriteAllText(
            path,
            string.Concat(heading.Concat(rows.Select(row => string.Join('\t', row))).Select(line => line + "\n"))
        );
}
