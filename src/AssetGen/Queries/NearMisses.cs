using AssetGen.Diagnostics;

namespace AssetGen.Queries;

/// <summary>The names to offer for one that a query does not know.</summary>
internal static class NearMisses
{
    private const int Most = 5;

    /// <summary>First those that are a few slips away, and then the shortest of those that contain it.</summary>
    public static List<string> Of(string typed, IEnumerable<string> known)
    {
        var left = known.ToHashSet();
        List<string> found = [];
        while (found.Count < Most && Spelling.Nearest(typed, left) is { } nearest)
        {
            found.Add(nearest);
            left.Remove(nearest);
        }

        var containing = left.Where(name => name.Contains(typed, StringComparison.OrdinalIgnoreCase))
            .OrderBy(name => name.Length)
            .ThenBy(name => name, StringComparer.Ordinal);
        return [.. found, .. containing.Take(Most - found.Count)];
    }
}
