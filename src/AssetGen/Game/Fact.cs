using System.Globalization;

namespace AssetGen.Game;

/// <summary>A row of a table in <c>game/</c>. Cells that it leaves off its end are empty.</summary>
internal sealed class Fact(string[] columns, string[] cells)
{
    public string this[string column] =>
        Array.IndexOf(columns, column) is >= 0 and var index
            ? (index < cells.Length ? cells[index] : "")
            : throw new ArgumentException($"The table has no column '{column}'.", nameof(column));

    /// <summary>Null for an empty cell.</summary>
    public string? Optional(string column) => this[column] is { Length: > 0 } text ? text : null;

    public double Number(string column) => double.Parse(this[column], CultureInfo.InvariantCulture);

    public int Whole(string column) => int.Parse(this[column], CultureInfo.InvariantCulture);

    public string[] List(string column) => this[column].Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The first version that the row holds for; null for the oldest.</summary>
    public Version? Since => Optional("since") is { } since ? Version.Parse(since) : null;

    /// <summary>The last version that the row holds for; null for the newest.</summary>
    public Version? Until => Optional("until") is { } until ? Version.Parse(until) : null;

    public bool HoldsFor(Version version) => version >= (Since ?? version) && version <= (Until ?? version);
}
