using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Crafting;
using AssetGen.Packs;
using AssetGen.Preview.Articles;

namespace AssetGen.Preview.Subjects;

/// <summary>The benches. One whose block is at hand has that item's article, and any other has one of its own.</summary>
internal sealed class BenchArticles(Wiki wiki)
{
    private ILookup<string, Asset> Blocks =>
        field ??= (
            from item in wiki
                .Assets.OwnOf(AssetType.Item)
                .Concat(wiki.Assets.OutsideOf(AssetType.Item).Where(MayBeBench))
            let id = BenchOf(item)["Id"].Value.Text
            where id is not null
            select (id, item)
        ).ToLookup(bench => bench.id, bench => bench.item);

    /// <summary>All of the pack's blocks that are this bench, or else one article that stands for it.</summary>
    public List<Article> Of(string id)
    {
        List<Article> own = [.. Blocks[id].Where(item => item.File is not null).Select(wiki.Of)];
        var outside = Blocks[id].Where(item => item.File is null).MinBy(item => item.Id.Length);
        var isOfGame = outside is not null || wiki.Analysis.Game.Benches.Any(bench => bench.Id == id);
        return isOfGame || own is []
            ? [.. own.Prepend(outside is null ? wiki.Of(WikiTypes.Bench, id) : wiki.Of(outside)).Distinct()]
            : own;
    }

    /// <summary>What a bench calls one of its tabs.</summary>
    public Part TabOf(string bench, string tab)
    {
        var tabs = Blocks[bench].SelectMany(item => BenchOf(item)["Categories"].Value.Items);
        var key = tabs.FirstOrDefault(known => known.Get("Id").Text == tab).Get("Name").Text;
        var words =
            tab.Split('_', 2) is [var first, var rest] && bench.StartsWith(first, StringComparison.Ordinal)
                ? rest
                : tab;
        return new Translated(key ?? "", Wording.OfId(words));
    }

    public void Fill()
    {
        foreach (var (article, item) in wiki.Own(AssetType.Item))
        {
            var bench = item[AssetType.Block]["Bench"];
            if (bench["Id"].Value.Text is not { } id)
            {
                continue;
            }

            article.Listings.Add(Shelves.Benches);
            article.AddFact("Bench for", Wording.OfId(bench["Type"].Value.Text ?? BenchFacts.Crafting));
            var tabs = bench["Categories"].Value.Items.Select(tab => tab.Text ?? tab.Get("Id").Text).OfType<string>();
            article.AddFact("Tabs", Part.Join(", ", tabs.Select(tab => TabOf(id, tab))));
            if (bench["Input"].Value.Items.Count() is > 0 and var inputs)
            {
                article.AddFact(
                    "Slots",
                    $"{inputs} in, {Wording.Number(bench["OutputSlotsCount"].Value.Number ?? 1)} out"
                );
            }

            article.AddFact(
                "Fuel",
                Part.Join(
                    " or ",
                    bench["Fuel"]
                        .Value.Items.Select(slot => Materials.Of(slot, wiki)?.To)
                        .OfType<Article>()
                        .Distinct()
                        .Select(fuel => new Link(fuel))
                )
            );
            foreach (var (index, tier) in bench["TierLevels"].Value.Items.Index())
            {
                if (Materials.AllOf(tier.Get("UpgradeRequirement").Get("Material").Items, wiki) is [_, ..] price)
                {
                    article.AddRow(Topics.Upgrades, [$"Tier {index + 2}"], Part.Join(", ", price));
                }
            }
        }
    }

    /// <summary>The game has thousands of items, and has "Bench" in the path of each of its benches.</summary>
    private static bool MayBeBench(Asset item) =>
        item.Owner is { IsGame: false } || item.Path.Contains("Bench", StringComparison.OrdinalIgnoreCase);

    private Inherited BenchOf(Asset item) => wiki.Assets.Resolve(item)[AssetType.Block]["Bench"];
}
