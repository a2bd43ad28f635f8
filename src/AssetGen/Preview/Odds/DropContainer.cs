using System.Text.Json;
using AssetGen.Formats;

namespace AssetGen.Preview.Odds;

/// <summary>One of the server's drop containers, with each of its random choices given as probabilities.</summary>
internal abstract class DropContainer
{
    /// <summary>A container that rolls more often than this is not worked out.</summary>
    public const int MostRolls = 1000;

    /// <summary>The weight of a container that names none. In a <c>Multiple</c>, it is also the weight that is certain.</summary>
    private const double FullWeight = 100;

    public static DropContainer Read(JsonElement json)
    {
        JsonElement[] inner = [.. json.Get("Containers").Items];
        double[] weights = Array.ConvertAll(inner, child => child.Get("Weight").Number ?? FullWeight);
        var item = json.Get("Item");
        return json.Get("Type").Text switch
        {
            "Single" when item.Get("ItemId").Text is { } id => new SingleDrop(
                new(id, IsList: false),
                Whole(item, "QuantityMin"),
                Whole(item, "QuantityMax")
            ),
            "Droplist" when json.Get("DroplistId").Text is { } id => new ListDrop(id),
            "Multiple" => new GroupDrop(
                Array.ConvertAll(inner, Read),
                Array.ConvertAll(weights, weight => Math.Clamp(weight / FullWeight, 0, 1)),
                CountsOfMultiple(Whole(json, "MinCount"), Whole(json, "MaxCount")),
                isChoice: false
            ),
            "Choice" => new GroupDrop(
                Array.ConvertAll(inner, Read),
                SharesOf(weights),
                CountsOfChoice(Whole(json, "RollsMin"), Whole(json, "RollsMax")),
                isChoice: true
            ),
            _ => new GroupDrop([], [], [1], isChoice: false),
        };
    }

    private static long Whole(JsonElement json, string key) =>
        (long)Math.Clamp(json.Get(key).Number ?? 1, int.MinValue, int.MaxValue);

    /// <summary>The server takes the first entry whose running total reaches a random share of the sum.</summary>
    private static double[] SharesOf(double[] weights)
    {
        var (shares, sum) = (new double[weights.Length], weights.Sum());
        var (total, taken) = (0.0, 0.0);
        for (var index = 0; index < weights.Length; index++)
        {
            total += weights[index];
            var reached = sum > 0 ? Math.Clamp(total / sum, taken, 1) : 1;
            (shares[index], taken) = (reached - taken, reached);
        }

        return shares;
    }

    /// <summary>The server rounds a random number between the two, so each end is half as likely as a count between them.</summary>
    private static double[]? CountsOfMultiple(long first, long second)
    {
        var (least, most) = (Math.Min(first, second), Math.Max(first, second));
        return Counts(least, most, count => count == least || count == most ? 1 : 2);
    }

    /// <summary>Where the maximum is below the minimum, the server's truncation counts down from the minimum.</summary>
    private static double[]? CountsOfChoice(long min, long max) =>
        max >= min ? Counts(min, max, _ => 1) : Counts(Math.Min(min, max + 2), min, _ => 1);

    private static double[]? Counts(long least, long most, Func<long, double> weightOf)
    {
        if (most > MostRolls || least < -MostRolls)
        {
            return null;
        }

        var weights = new double[Math.Max(most, 0) + 1];
        for (var count = least; count <= most; count++)
        {
            weights[Math.Max(count, 0)] += weightOf(count);
        }

        var sum = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / sum);
    }
}

/// <summary>An item, or a list whose content is not at hand and which therefore counts as one thing.</summary>
internal sealed record Loot(string Id, bool IsList)
{
    public bool Equals(Loot? other) =>
        other is not null && IsList == other.IsList && Id.Equals(other.Id, StringComparison.OrdinalIgnoreCase);

    public override int GetHashCode() => StringComparer.OrdinalIgnoreCase.GetHashCode(Id);
}

/// <summary>Each quantity from the least to the most is as likely, and one below 1 gives nothing.</summary>
internal sealed class SingleDrop(Loot loot, long least, long most) : DropContainer
{
    public Loot Loot => loot;

    public long Least => least;

    public long Most => Math.Max(least, most);
}

/// <summary>Rolls another list, unless the same drop has rolled that list already.</summary>
internal sealed class ListDrop(string id) : DropContainer
{
    public string Id => id;
}

/// <summary>A <c>Choice</c> takes one child in each roll. A <c>Multiple</c> tries every child in each roll.</summary>
internal sealed class GroupDrop(DropContainer[] children, double[] chances, double[]? rolls, bool isChoice)
    : DropContainer
{
    public IReadOnlyList<DropContainer> Children => children;

    /// <summary>For each child, the probability that one roll takes it.</summary>
    public IReadOnlyList<double> Chances => chances;

    /// <summary>The probability of each number of rolls, from none up. Null where there may be too many.</summary>
    public IReadOnlyList<double>? Rolls => rolls;

    public bool IsChoice => isChoice;
}
