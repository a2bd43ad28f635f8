using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Game.Content;
using AssetGen.Preview.Articles;
using AssetGen.Preview.Odds;

namespace AssetGen.Preview.Subjects;

/// <summary>Veins and wild plants, on their own pages and on those of the blocks and items that they bring.</summary>
internal sealed class WorldArticles(Wiki wiki, BlockArticles blocks)
{
    /// <summary>Most veins of a large pack share their figures.</summary>
    private readonly Dictionary<VeinFigures, VeinEstimate> estimates = [];
    private readonly HashSet<Article> introduced = [];

    public void Fill()
    {
        foreach (var (article, modifier) in wiki.Own(WikiTypes.WorldModifier))
        {
            var zones = ZonesOf(modifier["Target"]["Rules"].Value);
            article.AddFact("Zones", zones);
            List<JsonElement> contents =
            [
                .. modifier["Operations"]
                    .Value.Items.Where(operation => operation.Get("Type").Text is null or "Add")
                    .Select(operation => operation.Get("Content")),
            ];
            var veins = contents.Where(content => content.Get("Generator").Get("Type").Text == "OreCluster");
            foreach (var alike in veins.GroupBy(VeinFigures.Read))
            {
                AddVein(article, zones, alike);
            }

            foreach (var cover in contents.Where(content => content.Get("Type").Text == "BiomeCover"))
            {
                AddCover(article, zones, cover);
            }
        }

        foreach (var (article, _) in wiki.Own(WikiTypes.Positions))
        {
            article.Add(Topics.Figure, new Figure("positions"));
        }
    }

    /// <summary>Two digits are all that an estimate is good for.</summary>
    private static string Frequency(double count, string one, string many) =>
        count switch
        {
            > 0.75 => $"about {Wording.Rounded(count, 2)} {many} a chunk",
            > 0 => $"{one} in about {Wording.Rounded(1 / count, 2)} chunks",
            _ => "nothing",
        };

    private string ZonesOf(JsonElement rules)
    {
        List<string> folders = [.. rules.Items.Select(rule => rule.Text?.Trim('*')).OfType<string>()];
        List<string> names = [];
        foreach (var zone in wiki.Analysis.Game.Zones.OrderByDescending(zone => zone.Folders.Count))
        {
            if (zone.Folders.All(folders.Contains))
            {
                folders.RemoveAll(zone.Folders.Contains);
                names.Add(zone.Name);
            }
        }

        var all = names
            .Order(StringComparer.Ordinal)
            .Concat(folders.Where(folder => folder is not ""))
            .Select(Wording.OfPlace);
        return string.Join(", ", all.DefaultIfEmpty("Every zone"));
    }

    private void AddVein(Article article, string zones, IGrouping<VeinFigures, JsonElement> alike)
    {
        var vein = alike.Key;
        if (!estimates.TryGetValue(vein, out var found))
        {
            estimates[vein] = found = VeinEstimate.Of(vein);
        }

        var ores = BlocksOf(alike.SelectMany(content => content.Get("Generator").Get("Blocks").Items));
        var rocks = alike.SelectMany(content => content.Get("BlockMask").Get("Include").Get("Blocks").Items);
        var amount = Frequency(found.Blocks, "a block", "blocks");
        var levels = found.Blocks > 0 ? Wording.Range(found.Levels.Least, found.Levels.Most) : null;
        article.AddFact("Ore", Part.Join("\n", ores.Select(ore => new Link(ore))));
        article.AddFact(
            "In",
            Part.Join(
                ", ",
                rocks.Select(rock => rock.Text).OfType<string>().Distinct().Select(id => new Link(wiki.Item(id)))
            )
        );
        article.AddFact(
            "Yield",
            amount,
            new Aside(" in ground that is all host rock. Caves, other rock and the surface take from it.")
        );
        article.AddFact("Found", found.Blocks > 0 ? Frequency(found.Clusters, "a cluster", "clusters") : null);
        article.AddFact("Levels", levels is null ? null : $"{levels} for four fifths of the ore");
        article.AddFact(
            "Spacing",
            $"{Wording.Count(vein.Spacing, "block")}, at {Wording.Chance(vein.Share)} of points"
        );
        article.AddFact("Clusters", $"{Wording.Range(vein.Clusters.Least, vein.Clusters.Most)} a point");
        article.AddFact("Length", Wording.Range(vein.Length.Least, vein.Length.Most));
        article.AddFact("Radius", Wording.Range(vein.Radius.Least, vein.Radius.Most));
        if (levels is not null)
        {
            var shares = new JsonArray([.. found.Bands.Select(share => (JsonNode)Math.Round(share, 4))]);
            article.Add(Topics.Levels, new Figure("levels", GameJson.Map(("band", found.Band), ("shares", shares))));
        }

        Introduce(article, ores, name => $"{name} veins");
        Spread(article, ores, [zones], levels is null ? [] : [$"mostly {levels}"], [amount]);
    }

    /// <summary>The server rolls a cover's chance once for each of a chunk's columns.</summary>
    private void AddCover(Article article, string zones, JsonElement cover)
    {
        var plants = BlocksOf(cover.Get("Entries").Items);
        var count = VeinEstimate.ChunkSide * VeinEstimate.ChunkSide * Math.Min(1, cover.Get("Chance").Number ?? 1);
        var amount = Frequency(count, "one", "plants");
        article.AddFact("Plants", Part.Join("\n", plants.Select(plant => new Link(plant))));
        article.AddFact(
            "Found",
            amount,
            new Aside(" on a surface that suits it everywhere. Rock and water take from it.")
        );
        var soils = cover
            .Get("ParentMask")
            .Get("Include")
            .Get("Blocks")
            .Items.Select(soil => soil.Text)
            .OfType<string>();
        article.AddFact("Grows on", Part.Join(", ", soils.Select(id => new Link(wiki.Item(id)))));
        Introduce(article, plants, name => $"Wild {name}");
        Spread(article, plants, [zones], ["on the surface"], [amount]);
    }

    private List<Article> BlocksOf(IEnumerable<JsonElement> entries) =>
        [
            .. entries
                .Select(entry => entry.Get("Block").Text)
                .OfType<string>()
                .Select(AssetReferences.WithoutState)
                .Distinct()
                .Select(wiki.Item),
        ];

    /// <summary>The game has no name for a modifier, so one that brings a single thing is called after that.</summary>
    private void Introduce(Article modifier, List<Article> placed, Func<string, string> nameOf)
    {
        var isFirst = introduced.Add(modifier);
        var brought = placed.SelectMany(blocks.YieldOf).Distinct().ToList() is [_] yields ? yields : placed;
        modifier.Icon ??= brought.FirstOrDefault()?.Icon;
        modifier.Name =
            isFirst && brought is [var only]
                ? nameOf(wiki.Analysis.Texts.InEnglish.GetValueOrDefault(only.NameKey ?? "", only.Name))
                : Wording.OfId(modifier.Id);
    }

    private void Spread(Article modifier, List<Article> placed, params Part[][] cells)
    {
        foreach (var article in placed.Concat(placed.SelectMany(blocks.YieldOf)).Distinct())
        {
            article.AddRow(
                Topics.InTheWorld,
                [
                    [modifier],
                    .. cells,
                ]
            );
        }
    }
}
