namespace AssetGen.Preview.Odds;

/// <summary>How likely each trade of a shop's pool is on offer. The server draws by weight, and puts none back.</summary>
internal static class TradeOdds
{
    private const double MostWork = 500_000;

    /// <summary>The distance between the moments that are summed, on a logarithmic scale.</summary>
    private const double Step = 0.2;

    /// <summary>Null for a pool that is too large to work out.</summary>
    public static double[]? Of(double[] weights, int slots)
    {
        var weighted = weights.Count(weight => weight > 0);
        if (slots >= weighted)
        {
            // Trades without weight fill the slots that are left, each as likely as another.
            var rest = Math.Min(1, (double)(slots - weighted) / Math.Max(1, weights.Length - weighted));
            return Array.ConvertAll(weights, weight => weight > 0 ? 1 : rest);
        }

        if ((double)weights.Distinct().Count() * weights.Length * slots > MostWork)
        {
            return null;
        }

        var heaviest = weights.Max();
        var rates = Array.ConvertAll(weights, weight => Math.Max(0, weight / heaviest));
        var chances = rates.Distinct().ToDictionary(rate => rate, rate => ChanceOf(rate, rates, slots));
        return Array.ConvertAll(rates, rate => chances[rate]);
    }

    /// <summary>
    /// Drawing by weight gives the same order as a race in which each trade arrives after an exponential time, with its
    /// weight as the rate. A trade is offered if fewer others than there are slots arrive before it.
    /// </summary>
    private static double ChanceOf(double rate, double[] rates, int slots)
    {
        var (self, chance) = (Array.IndexOf(rates, rate), 0.0);
        for (var moment = -30.0; moment < 4 && rate > 0; moment += Step)
        {
            var scaled = Math.Exp(moment);
            var arrived = new double[slots];
            arrived[0] = 1;
            for (var other = 0; other < rates.Length; other++)
            {
                var late = other == self ? 1 : Math.Exp(-rates[other] * scaled / rate);
                for (var count = slots - 1; count >= 0; count--)
                {
                    arrived[count] = arrived[count] * late + (count > 0 ? arrived[count - 1] * (1 - late) : 0);
                }
            }

            chance += scaled * Math.Exp(-scaled) * arrived.Sum() * Step;
        }

        return Math.Min(1, chance);
    }
}
