namespace AssetGen.Diagnostics;

/// <summary>Finds the name that a mistyped one was meant to be.</summary>
internal static class Spelling
{
    private const int LongestName = 200;

    /// <summary>The closest name within a few slips, whatever its case; null where none is that close.</summary>
    public static string? Nearest(string typed, IEnumerable<string> known) =>
        Nearest(typed, known, slips: Math.Clamp((typed.Length + 1) / 3, 1, 4));

    public static string? Nearest(string typed, IEnumerable<string> known, int slips)
    {
        string? nearest = null;
        foreach (var name in typed.Length <= LongestName ? known : [])
        {
            var distance = Math.Abs(name.Length - typed.Length) > slips ? int.MaxValue : Distance(typed, name, slips);
            if (distance > slips)
            {
                continue;
            }

            if (nearest is null || distance < slips || string.CompareOrdinal(name, nearest) < 0)
            {
                (nearest, slips) = (name, distance);
            }
        }

        return nearest;
    }

    /// <summary>A hint that names the nearest of a short list, or else the whole list.</summary>
    public static string Suggest(string typed, IReadOnlyCollection<string> known) =>
        DidYouMean(typed, known) ?? $"Use one of: {string.Join(", ", known)}.";

    public static string? DidYouMean(string typed, IEnumerable<string> known) => DidYouMean(Nearest(typed, known));

    public static string? DidYouMean(string? meant) => meant is null ? null : $"Did you mean '{meant}'?";

    /// <summary>
    /// Counts insertions, deletions, substitutions and swaps of neighbours. It gives up, with some larger number, once
    /// there must be more than <paramref name="most"/>.
    /// </summary>
    private static int Distance(string from, string to, int most)
    {
        Span<int> beforeLast = stackalloc int[to.Length + 1];
        Span<int> last = stackalloc int[to.Length + 1];
        Span<int> row = stackalloc int[to.Length + 1];
        for (var j = 0; j <= to.Length; j++)
        {
            row[j] = j;
        }

        for (var i = 1; i <= from.Length; i++)
        {
            last.CopyTo(beforeLast);
            row.CopyTo(last);
            row[0] = i;
            var least = i;
            for (var j = 1; j <= to.Length; j++)
            {
                var substitution = last[j - 1] + (Same(from[i - 1], to[j - 1]) ? 0 : 1);
                row[j] = Math.Min(substitution, Math.Min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && Same(from[i - 1], to[j - 2]) && Same(from[i - 2], to[j - 1]))
                {
                    row[j] = Math.Min(row[j], beforeLast[j - 2] + 1);
                }

                least = Math.Min(least, row[j]);
            }

            if (least > most)
            {
                return least;
            }
        }

        return row[to.Length];

        static bool Same(char left, char right) => char.ToUpperInvariant(left) == char.ToUpperInvariant(right);
    }
}
