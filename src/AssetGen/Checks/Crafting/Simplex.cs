namespace AssetGen.Checks.Crafting;

/// <summary>
/// The one linear programme that loops need. Following single recipes round would miss the commonest loop, in which
/// a thing is made from several items and salvaged into more of one.
/// </summary>
internal static class Simplex
{
    private const double Tiny = 1e-9;

    /// <summary>
    /// How often to run each step so that no row of <paramref name="net"/> loses and the sum of
    /// <paramref name="gains"/> is positive; null where there is no such mix.
    /// </summary>
    public static double[]? FindGain(double[][] net, double[] gains)
    {
        // Rows: no item is lost; the runs add up to 1 at most; the gain. The last column holds the bounds.
        var steps = gains.Length;
        double[][] table =
        [
            .. net.Select(row => (double[])[.. row.Select(amount => -amount), 0]),
            [.. Enumerable.Repeat(1.0, steps + 1)],
            [.. gains.Select(gain => -gain), 0],
        ];
        int[] free = [.. Enumerable.Range(0, steps)];
        int[] basic = [.. Enumerable.Range(steps, table.Length - 1)];

        // Bland's rule, the lowest variable first, cannot cycle; the bound is for rounding's sake.
        for (var turns = 20 * (steps + table.Length); turns > 0 && table[^1][^1] <= Tiny; turns--)
        {
            var column = Enumerable
                .Range(0, steps)
                .Where(j => table[^1][j] < -Tiny)
                .OrderBy(j => free[j])
                .FirstOrDefault(-1);
            var row =
                column < 0
                    ? -1
                    : Enumerable
                        .Range(0, basic.Length)
                        .Where(i => table[i][column] > Tiny)
                        .OrderBy(i => table[i][^1] / table[i][column])
                        .ThenBy(i => basic[i])
                        .FirstOrDefault(-1);
            if (row < 0)
            {
                return null;
            }

            Pivot(table, row, column);
            (basic[row], free[column]) = (free[column], basic[row]);
        }

        var runs = new double[steps];
        foreach (var (row, step) in basic.Index().Where(pair => pair.Item < steps && table[pair.Index][^1] > Tiny))
        {
            runs[step] = table[row][^1];
        }

        return table[^1][^1] > Tiny ? runs : null;
    }

    private static void Pivot(double[][] table, int row, int column)
    {
        var (pivot, scale) = (table[row], 1 / table[row][column]);
        pivot[column] = 1;
        for (var j = 0; j < pivot.Length; j++)
        {
            pivot[j] *= scale;
        }

        foreach (var other in table.Where(other => other != pivot && other[column] != 0))
        {
            var factor = other[column];
            other[column] = 0;
            for (var j = 0; j < other.Length; j++)
            {
                other[j] -= factor * pivot[j];
            }
        }
    }
}
