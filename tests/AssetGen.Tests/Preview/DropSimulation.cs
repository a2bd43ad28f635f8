using System.Text.Json.Nodes;

namespace AssetGen.Tests.Preview;

/// <summary>Rolls drops and trades with random numbers, as the server does. It shares no code with the odds.</summary>
internal sealed class DropSimulation(JsonNode[] lists, Random random)
{
    private readonly HashSet<int> rolled = [];
    private Dictionary<string, int> counts = [];

    public static List<int> DrawTrades(double[] weights, int slots, Random random)
    {
        List<int> left = [.. Enumerable.Range(0, weights.Length)];
        List<int> drawn = [];
        while (drawn.Count < slots)
        {
            var remaining = left.ConvertAll(trade => weights[trade]);
            drawn.Add(left[remaining.Sum() > 0 ? Pick(remaining, random) : random.Next(left.Count)]);
            left.Remove(drawn[^1]);
        }

        return drawn;
    }

    /// <summary>How many of each item one drop of the first list gives.</summary>
    public Dictionary<string, int> Run()
    {
        counts = [];
        rolled.Clear();
        RollList(0);
        return counts;
    }

    private static int Pick(List<double> weights, Random random)
    {
        var (rest, index) = (random.NextDouble() * weights.Sum(), 0);
        while (rest > weights[index])
        {
            rest -= weights[index++];
        }

        return index;
    }

    private static double WeightOf(JsonNode? container) => (int?)container!["Weight"] ?? 100;

    private void RollList(int index)
    {
        if (rolled.Add(index))
        {
            Roll(lists[index]);
        }
    }

    private void Roll(JsonNode container)
    {
        int Whole(string key) => (int)container[key]!;

        var inner = container["Containers"] as JsonArray ?? [];
        switch ((string?)container["Type"])
        {
            case "Single":
                var (item, id) = (container["Item"]!, (string)container["Item"]!["ItemId"]!);
                counts[id] =
                    counts.GetValueOrDefault(id)
                    + random.Next((int)item["QuantityMin"]!, (int)item["QuantityMax"]! + 1);
                break;
            case "Droplist":
                RollList(((string)container["DroplistId"]!)[1] - '0');
                break;
            case "Choice":
                var rolls =
                    Whole("RollsMin") + (int)(random.NextDouble() * (Whole("RollsMax") - Whole("RollsMin") + 1));
                for (; rolls > 0; rolls--)
                {
                    Roll(inner[Pick([.. inner.Select(WeightOf)], random)]!);
                }

                break;
            case "Multiple":
                var rounds = Math.Floor(
                    Whole("MinCount") + random.NextDouble() * (Whole("MaxCount") - Whole("MinCount")) + 0.5
                );
                for (; rounds > 0; rounds--)
                {
                    foreach (var child in inner.Where(child => WeightOf(child) >= random.NextDouble() * 100))
                    {
                        Roll(child!);
                    }
                }

                break;
        }
    }
}
