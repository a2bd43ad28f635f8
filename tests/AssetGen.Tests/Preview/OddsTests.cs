using System.Text;
using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Preview.Odds;

namespace AssetGen.Tests.Preview;

/// <summary>Holds the odds to figures that follow from the rules on paper, and to seeded runs of the server's steps.</summary>
public sealed class OddsTests
{
    private const string Gem = "{ 'Type': 'Single', 'Item': { 'ItemId': 'Gem' } }";
    private const string Nothing = "{ 'Type': 'Empty' }";
    private const string Other = "{ 'Type': 'Droplist', 'DroplistId': 'L1' }";
    private const int Runs = 5000;

    private static readonly string[] Items = ["A", "B", "C"];

    [Theory]
    [InlineData(
        $"{{ 'Type': 'Choice', 'Containers': [{Gem}, {Nothing}], 'RollsMin': 2, 'RollsMax': 2 }}",
        0.75,
        1,
        2,
        1
    )]
    [InlineData($"{{ 'Type': 'Multiple', 'Containers': [{Gem}], 'MinCount': 0, 'MaxCount': 2 }}", 0.75, 1, 2, 1)]
    [InlineData($"{{ 'Type': 'Choice', 'Containers': [{Gem}], 'RollsMin': 3 }}", 1, 3, 3, 3)]
    [InlineData(
        "{ 'Type': 'Single', 'Weight': 5, 'Item': { 'ItemId': 'Gem', 'QuantityMin': 0, 'QuantityMax': 3 } }",
        0.75,
        1,
        3,
        1.5
    )]
    [InlineData(
        $"{{ 'Type': 'Multiple', 'Containers': [{Other}, {Other}], 'MinCount': 5, 'MaxCount': 5 }}",
        0.5,
        1,
        1,
        0.5
    )]
    [InlineData(
        $"{{ 'Type': 'Multiple', 'Containers': [{Gem}, {{ 'Type': 'Droplist', 'DroplistId': 'L0' }}] }}",
        1,
        1,
        1,
        1
    )]
    public void A_container_has_the_server_s_odds(string container, double chance, int least, int most, double mean)
    {
        var odds = OddsOf(Parse(container), Parse($"{{ 'Type': 'Choice', 'Containers': [{Gem}, {Nothing}] }}"));

        var tally = Assert.Single(odds).Tally!;
        Assert.Equal(
            (chance, least, most, mean),
            (Math.Round(1 - tally.OfNone, 9), (int)tally.Least, (int)tally.Most, Math.Round(tally.Sum, 9))
        );
    }

    [Fact]
    public void The_odds_of_random_lists_with_cycles_are_those_of_a_simulation()
    {
        var (random, compared) = (new Random(2026), 0);
        for (var example = 0; example < 80; example++)
        {
            JsonNode[] lists = [.. Enumerable.Range(0, 4).Select(_ => MakeContainer(random, depth: 0))];
            var odds = OddsOf(lists);
            var simulation = new DropSimulation(lists, random);
            List<Dictionary<string, int>> runs = [.. Enumerable.Range(0, Runs).Select(_ => simulation.Run())];
            foreach (var item in Items)
            {
                var tally = odds.Find(one => one.Loot.Id == item) is { } found ? found.Tally! : Tally.Nothing;
                var counts = runs.ConvertAll(run => (double)run.GetValueOrDefault(item));
                AssertMean(1 - tally.OfNone, counts.ConvertAll(count => Math.Min(count, 1)));
                AssertMean(tally.Sum, counts);
                Assert.True(counts.TrueForAll(count => count == 0 || (count >= tally.Least && count <= tally.Most)));
                compared += tally.OfNone is > 0 and < 1 ? 1 : 0;
            }
        }

        Assert.InRange(compared, 100, 240);
    }

    [Fact]
    public void A_list_that_is_not_at_hand_is_named_and_too_many_rolls_get_no_figure()
    {
        var unseen = Assert.Single(OddsOf(Parse(Other)));
        var endless = Assert.Single(
            OddsOf(Parse($"{{ 'Type': 'Choice', 'Containers': [{Gem}], 'RollsMax': 2000000000 }}"))
        );

        Assert.Equal(new Loot("L1", IsList: true), unseen.Loot);
        Assert.Null(endless.Tally);
    }

    [Theory]
    [InlineData(1, new[] { 3.0, 1 })]
    [InlineData(2, new[] { 100.0, 50, 10, 1, 0 })]
    [InlineData(3, new[] { 5.0, 0, 0, 0 })]
    [InlineData(4, new[] { 1000.0, 7, 7, 7, 30, 0.5, 200 })]
    public void A_pool_of_trades_has_the_odds_of_a_simulation(int slots, double[] weights)
    {
        var random = new Random(2026);
        List<List<int>> runs =
        [
            .. Enumerable.Range(0, 4 * Runs).Select(_ => DropSimulation.DrawTrades(weights, slots, random)),
        ];

        var chances = TradeOdds.Of(weights, slots)!;

        Assert.Equal(slots, chances.Sum(), precision: 6);
        foreach (var (trade, chance) in chances.Index())
        {
            AssertMean(chance, runs.ConvertAll(run => run.Contains(trade) ? 1.0 : 0));
        }
    }

    /// <summary>Allows five standard errors, and a little more for what is too rare to have happened.</summary>
    private static void AssertMean(double expected, List<double> samples)
    {
        var mean = samples.Average();
        var error = Math.Sqrt(samples.Average(sample => (sample - mean) * (sample - mean)) / samples.Count);
        Assert.Equal(expected, mean, 5 * error + 0.002);
    }

    private static JsonNode Parse(string json) => JsonNode.Parse(json.Replace('\'', '"'))!;

    /// <summary>The lists are called L0, L1 and so on, and the first is rolled.</summary>
    private static List<LootOdds> OddsOf(params JsonNode[] lists)
    {
        var files = lists.Select(
            (container, index) =>
                PackFile.Copied(
                    $"Server/Drops/L{index}.json",
                    Encoding.UTF8.GetBytes($$"""{ "Container": {{container}} }"""),
                    ""
                )
        );
        var nothing = Surroundings.Open(new(null, [], null, _ => null), new DiagnosticBag());
        return new DropOdds(new(files, new TargetGame(GameVersions.Newest), nothing, new DiagnosticBag())).OfList("L0");
    }

    private static JsonObject MakeContainer(Random random, int depth)
    {
        var type = depth == 0 ? random.Next(2) : random.Next(depth < 2 ? 0 : 2, 7);
        var container = type switch
        {
            0 => new JsonObject
            {
                ["Type"] = "Multiple",
                ["MinCount"] = random.Next(3),
                ["MaxCount"] = random.Next(1, 4),
            },
            1 => new JsonObject
            {
                ["Type"] = "Choice",
                ["RollsMin"] = random.Next(5),
                ["RollsMax"] = random.Next(1, 4),
            },
            2 or 3 => new JsonObject { ["Type"] = "Droplist", ["DroplistId"] = $"L{random.Next(4)}" },
            4 => new JsonObject { ["Type"] = "Empty" },
            _ => new JsonObject
            {
                ["Type"] = "Single",
                ["Item"] = new JsonObject
                {
                    ["ItemId"] = Items[random.Next(Items.Length)],
                    ["QuantityMin"] = random.Next(3),
                    ["QuantityMax"] = random.Next(2, 5),
                },
            },
        };
        if (type < 2)
        {
            container["Containers"] = new JsonArray([
                .. Enumerable.Range(0, random.Next(2, 5)).Select(_ => MakeContainer(random, depth + 1)),
            ]);
        }

        if (random.Next(4) > 0)
        {
            container["Weight"] = 10 * random.Next(13);
        }

        return container;
    }
}
