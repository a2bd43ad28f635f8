using AssetGen.Definitions.Nodes;
using AssetGen.Diagnostics;

namespace AssetGen.Loading.Binding;

internal static class Duplicates
{
    /// <summary>The first entry of each key, whatever its case unless a comparer says otherwise; the others are reported.</summary>
    public static IEnumerable<Entry> Unique(
        this IEnumerable<Entry> entries,
        string what,
        DiagnosticBag diagnostics,
        StringComparer? comparer = null
    )
    {
        Dictionary<string, Entry> seen = new(comparer ?? StringComparer.OrdinalIgnoreCase);
        foreach (var entry in entries)
        {
            if (seen.TryAdd(entry.Key, entry))
            {
                yield return entry;
            }
            else
            {
                diagnostics.ReportTwice($"{what} '{entry.Key}'", seen[entry.Key].Position, entry.Position);
            }
        }
    }
}
