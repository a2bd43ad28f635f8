namespace AssetGen.Distil.Merging;

/// <summary>
/// Changes what rows say of one version. A row has four cells of content, and then <c>since</c>, <c>until</c> and
/// <c>source</c>. One that the version agrees with is not touched, so the diff is as long as the game's change.
/// </summary>
/// <param name="rows">The table, in order of its first cell. It is changed in place.</param>
/// <param name="nameCells">How many of the first cells say what a row is about.</param>
/// <param name="versions">All of them, oldest first.</param>
/// <param name="version">The one that is merged.</param>
/// <param name="tag">The source of the rows that are added.</param>
internal sealed class VersionedRows(
    List<string[]> rows,
    int nameCells,
    List<Version> versions,
    Version version,
    string tag
)
{
    private const int Since = 4;
    private const int Until = 5;
    private const int Source = 6;

    private readonly Version? before = versions.LastOrDefault(other => other < version);
    private readonly Version? after = versions.Find(other => other > version);

    /// <summary>What the last <see cref="Replace"/> did, like "2 new, 1 changed, 0 gone."</summary>
    public string Summary { get; private set; } = "";

    /// <summary>Afterwards the rows that are in scope say just this of the version.</summary>
    public void Replace(Predicate<string[]> isInScope, List<string[]> facts)
    {
        var held = rows.FindAll(row => isInScope(row) && Holds(row));
        var ended = held.ExceptBy(facts.Select(ContentOf), ContentOf).ToList();
        var begun = facts.ExceptBy(held.Select(ContentOf), ContentOf).ToList();
        ended.ForEach(End);
        begun.ForEach(Begin);

        var changed = begun.IntersectBy(ended.Select(NameOf), NameOf).Count();
        Summary = $"{begun.Count - changed} new, {changed} changed, {ended.Count - changed} gone.";
    }

    private static string ContentOf(string[] row) => string.Join('\t', row[..Since]);

    private static string[] During(string[] row, string since, string until) =>
        [.. row[..Since], since, until, row[Source]];

    private string NameOf(string[] row) => string.Join('\t', row[..nameCells]);

    private bool Holds(string[] row) =>
        (row[Since] == "" || new Version(row[Since]) <= version)
        && (row[Until] == "" || new Version(row[Until]) >= version);

    /// <summary>Leaves the parts of the row that hold before and after the version.</summary>
    private void End(string[] row)
    {
        var index = rows.IndexOf(row);
        rows.RemoveAt(index);
        if (after is not null && row[Until] != $"{version}")
        {
            rows.Insert(index, During(row, $"{after}", row[Until]));
        }

        if (before is not null && row[Since] != $"{version}")
        {
            rows.Insert(index, During(row, row[Since], $"{before}"));
        }
    }

    private void Begin(string[] fact)
    {
        var until = after is null ? "" : $"{version}";
        var index = rows.FindLastIndex(row => row[0] == fact[0] && NameOf(row) == NameOf(fact));
        if (index >= 0 && rows[index][Until] == $"{before}" && ContentOf(rows[index]) == ContentOf(fact))
        {
            // An earlier merge of this version, from a pre-release perhaps, had ended the row.
            rows[index] = During(rows[index], rows[index][Since], until);
            return;
        }

        var previous = index >= 0 ? index : rows.FindLastIndex(row => string.CompareOrdinal(row[0], fact[0]) <= 0);
        rows.Insert(previous + 1, [.. fact, before is null ? "" : $"{version}", until, tag]);
    }
}
