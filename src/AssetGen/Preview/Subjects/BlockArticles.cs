using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Farming;
using AssetGen.Packs;
using AssetGen.Preview.Articles;
using AssetGen.Preview.Odds;

namespace AssetGen.Preview.Subjects;

/// <summary>What an item is once it is placed: what gathers it, what it gives, and how it grows.</summary>
internal sealed class BlockArticles(Wiki wiki, DropOdds odds)
{
    private const string Unripe = " before it is ripe";

    /// <summary>The state of a slab on which a second one has been placed.</summary>
    private const string DoubledSlab = "Block";

    private static readonly (string Key, string Verb)[] Ways =
    [
        ("Harvest", "Harvesting"),
        ("Breaking", "Breaking"),
        ("Soft", "Breaking"),
        ("Physics", "Collapsing"),
    ];

    private readonly Dictionary<Article, HashSet<Article>> yields = [];

    /// <summary>The pack's other items that a block gives once it is grown.</summary>
    public IEnumerable<Article> YieldOf(Article block) => yields.GetValueOrDefault(block) ?? [];

    public void Fill()
    {
        foreach (var (article, item) in wiki.Own(AssetType.Item))
        {
            var block = item[AssetType.Block];
            if (block.Value.Exists)
            {
                var ripe = AddGrowth(article, block["Farming"]);
                AddFacts(article, block);
                AddYield(article, block, ripe);
            }
        }
    }

    /// <summary>Gives the state in which a crop is ripe, and null for any other block.</summary>
    private static string? AddGrowth(Article article, Inherited farming)
    {
        JsonElement[] stages = [.. farming["Stages"][farming["StartingStageSet"].Value.Text ?? "Default"].Value.Items];
        if (stages is [])
        {
            return null;
        }

        // The last stage is never left, so its duration does not count.
        var durations = stages.SkipLast(1).Select(stage => Interval.Read(stage.Get("Duration"), new(0, 0)));
        var days = durations.Sum(duration => duration.Middle) / PlantStages.SecondsADay;
        article.Listings.Add(Shelves.Crops);
        article.AddFact(
            "Days to ripen",
            Wording.Rounded(days, 3),
            new Aside(" before water, light and fertiliser speed it up")
        );
        article.AddFact("Regrows", farming["StageSetAfterHarvest"].Value.Exists ? "Yes" : "No");
        article.Add(
            Topics.Growth,
            new Figure("stages", new JsonArray([.. stages.Select(stage => (JsonNode?)stage.Get("State").Text)]))
        );
        return stages[^1].Get("State").Text;
    }

    private static void AddFacts(Article article, Inherited block)
    {
        var breaking = block["Gathering"]["Breaking"];
        if (breaking["GatherType"].Value.Text is { } type)
        {
            var quality = breaking["Quality"].Value.Number is > 0 and var least
                ? $", of tier {Wording.Number(least)} or better"
                : "";
            article.AddFact("Gathered with", $"A tool for {Wording.OfId(type).ToLowerInvariant()}{quality}");
        }

        article.AddFact(
            "Seats",
            block["Seats"].Value.Items.Count() is > 0 and var seats ? Wording.Number(seats) : null
        );
        var storage = block["BlockEntity"]["Components"]["ItemContainerBlock"]["Capacity"].Value.Number;
        article.AddFact("Holds", Wording.Number(storage ?? block["State"]["Capacity"].Value.Number, " stacks"));
        article.AddFact("Light", block["Light"]["Color"].Value.Text is { } light ? [new Swatch(light)] : []);

        var isOnFarm = article.Listings.Exists(shelf => shelf.Page == Shelves.Crops.Page);
        if (block["DrawType"].Value.Text == "Model" && block["CustomModel"].Value.Exists && !isOnFarm)
        {
            var isShape =
                block["ConnectedBlockRuleSet"].Value.Exists || block["State"]["Definitions"][DoubledSlab].Value.Exists;
            article.Listings.Add(isShape ? Shelves.Shapes : Shelves.Furniture);
            var sides = block["Support"]
                .Keys.Select(side =>
                    side switch
                    {
                        "Down" => "the floor",
                        "Up" => "the ceiling",
                        _ => "a wall",
                    }
                );
            article.AddFact("Held up by", string.Join(" or ", sides.Distinct()));
        }
    }

    private void AddYield(Article article, Inherited block, string? ripe)
    {
        // Most states and ways give the same, so equal odds share a row.
        OrderedDictionary<LootOdds, List<string>> drops = [];
        var states = block["State"]["Definitions"];
        var usual = Gather(article, block["Gathering"]);
        foreach (var state in states.Keys.OrderBy(state => state != ripe))
        {
            var gathered = Gather(article, states[state]["Gathering"]);
            var when =
                state == ripe ? " when ripe"
                : state == DoubledSlab ? " as a full block"
                : ripe is null ? $" as {Wording.OfId(state)}"
                : Unripe;
            Note(state == ripe ? gathered : gathered.Except(usual), when);
        }

        Note(usual, ripe is null ? "" : Unripe);
        if (
            drops.Keys.All(drop =>
                drop is { Tally: { OfNone: 0, Most: 1 } } && DropArticles.ArticleOf(drop, wiki) == article
            )
        )
        {
            article.AddFact("Drops", drops.Count == 0 ? null : "Itself");
            return;
        }

        yields[article] = [];
        foreach (var (drop, ways) in drops)
        {
            var (loot, how) = (DropArticles.ArticleOf(drop, wiki), string.Join('\n', ways.Distinct()));
            var (chance, quantity) = (DropArticles.ChanceOf(drop), DropArticles.QuantityOf(drop));
            article.AddRow(
                Topics.Yield,
                DropArticles.NameOf(drop, wiki),
                [how],
                chance,
                quantity,
                DropArticles.MeanOf(drop)
            );
            if (loot != article)
            {
                loot.AddRow(Topics.FromBlocks, [article], [how], chance, quantity);
            }

            if (
                loot != article
                && loot.File is not null
                && !ways.TrueForAll(way => way.EndsWith(Unripe, StringComparison.Ordinal))
            )
            {
                yields[article].Add(loot);
            }
        }

        void Note(IEnumerable<(LootOdds Drop, string Verb)> gathered, string when)
        {
            foreach (var (drop, verb) in gathered)
            {
                drops.TryAdd(drop, []);
                drops[drop].Add(verb + when);
            }
        }
    }

    private List<(LootOdds Drop, string Verb)> Gather(Article article, Inherited gathering)
    {
        List<(LootOdds, string)> gathered = [];
        foreach (var (key, verb) in Ways.Where(way => gathering[way.Key].Value.Exists))
        {
            gathered.AddRange(odds.OfGathering(gathering[key], article.Id).Select(drop => (drop, verb)));
            if (gathering[key]["DropList"].Value.Text is { } list)
            {
                wiki.Of(AssetType.DropList, list).Add(Topics.UsedBy, article);
            }
        }

        return gathered;
    }
}
