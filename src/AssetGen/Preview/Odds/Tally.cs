namespace AssetGen.Preview.Odds;

/// <summary>What some of the ways in which a drop can go give of one item.</summary>
/// <param name="Probability">That the drop goes one of these ways.</param>
/// <param name="OfNone">That it does so and gives none of the item.</param>
/// <param name="Sum">The quantity of each way, times its probability.</param>
/// <param name="Least">The least quantity above zero; infinite where no way gives any.</param>
/// <param name="Most">The greatest quantity.</param>
internal sealed record Tally(double Probability, double OfNone, double Sum, double Least, double Most)
{
    public static readonly Tally Nothing = new(1, 1, 0, double.PositiveInfinity, 0);

    public static Tally Between(long least, long most)
    {
        if (most < 1)
        {
            return Nothing;
        }

        var first = Math.Max(least, 1);
        var chance = (most - first + 1.0) / (most - least + 1.0);
        return new(1, 1 - chance, chance * (first + most) / 2, first, most);
    }

    public Tally Times(double chance) => new(Probability * chance, OfNone * chance, Sum * chance, Least, Most);

    /// <summary>These ways or the others.</summary>
    public Tally Or(Tally other) =>
        new(
            Probability + other.Probability,
            OfNone + other.OfNone,
            Sum + other.Sum,
            Math.Min(Least, other.Least),
            Math.Max(Most, other.Most)
        );

    /// <summary>One of these ways, and then one of the next.</summary>
    public Tally Then(Tally next) =>
        new(
            Probability * next.Probability,
            OfNone * next.OfNone,
            Sum * next.Probability + next.Sum * Probability,
            Math.Min(Least + (next.OfNone > 0 ? 0 : next.Least), next.Least + (OfNone > 0 ? 0 : Least)),
            Most + next.Most
        );

    /// <summary>So many drops, of which none knows of another.</summary>
    public Tally Repeated(int times) =>
        times < 1
            ? Nothing
            : new(1, Math.Pow(OfNone, times), Sum * times, OfNone > 0 ? Least : Least * times, Most * times);
}
