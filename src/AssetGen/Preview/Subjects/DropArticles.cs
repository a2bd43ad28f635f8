using AssetGen.Game;
using AssetGen.Preview.Articles;
using AssetGen.Preview.Odds;

namespace AssetGen.Preview.Subjects;

/// <summary>The pages of drop lists, and the words for odds on every page.</summary>
internal static class DropArticles
{
    /// <summary>A list that a creature or a block has is named on its items' pages through those.</summary>
    public static void Fill(Wiki wiki, DropOdds odds)
    {
        foreach (var (article, _) in wiki.Own(AssetType.DropList))
        {
            var hasUser = article.Sections.ContainsKey(Topics.UsedBy);
            foreach (var drop in odds.OfList(article.Id))
            {
                article.AddRow(Topics.Drops, NameOf(drop, wiki), ChanceOf(drop), QuantityOf(drop), MeanOf(drop));
                if (hasUser)
                {
                    ArticleOf(drop, wiki).MarkAsExplained(article);
                }
                else
                {
                    ArticleOf(drop, wiki).AddRow(Topics.FromLists, [article], ChanceOf(drop), QuantityOf(drop));
                }
            }
        }
    }

    public static Article ArticleOf(LootOdds drop, Wiki wiki) =>
        wiki.Of(drop.Loot.IsList ? AssetType.DropList : AssetType.Item, drop.Loot.Id);

    public static Part[] NameOf(LootOdds drop, Wiki wiki) =>
        drop.Loot.IsList
            ? [ArticleOf(drop, wiki), new Aside(" (a list of the game or another mod)")]
            : [ArticleOf(drop, wiki)];

    public static Part[] ChanceOf(LootOdds drop) =>
        drop.Tally is { } tally
            ? [Wording.Chance(tally.OfNone > 0 ? Math.Min(1 - tally.OfNone, 0.9999) : 1)]
            : [new Aside("too many cases to work out")];

    public static Part[] QuantityOf(LootOdds drop) =>
        drop is { Loot.IsList: false, Tally: { } tally } ? [Wording.Range(tally.Least, tally.Most)] : [];

    public static Part[] MeanOf(LootOdds drop) =>
        drop is { Loot.IsList: false, Tally: { } tally } ? [Wording.Rounded(tally.Sum, 3)] : [];
}
