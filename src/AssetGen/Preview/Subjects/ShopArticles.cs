using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Preview.Articles;
using AssetGen.Preview.Odds;

namespace AssetGen.Preview.Subjects;

/// <summary>Puts each trade on the pages of its shop, its merchants, its goods and its price.</summary>
internal sealed class ShopArticles(Wiki wiki, CreatureArticles creatures)
{
    private const double UsualStock = 10;
    private const double UsualWeight = 100;

    public void Fill()
    {
        foreach (var (article, shop) in wiki.Own(AssetType.Shop))
        {
            article.AddFact(
                "Kept by",
                Part.Join(", ", creatures.MerchantsOf(article).Select(merchant => new Link(merchant)))
            );
            article.AddFact(
                "Restocks",
                shop["RefreshInterval"]["Days"].Value.Number is { } days
                    ? (days == 1 ? "Every day" : $"Every {Wording.Count(days, "day")}")
                    : null
            );

            // The server reads Trades only where there are no slots.
            JsonElement[] slots = [.. shop["TradeSlots"].Value.Items];
            foreach (var trade in slots is [] ? shop["Trades"].Value.Items : [])
            {
                Add(article, trade, 1);
            }

            Array.ForEach(slots, slot => AddSlot(article, slot));
        }
    }

    private void AddSlot(Article shop, JsonElement slot)
    {
        if (slot.Get("Trade").Exists)
        {
            Add(shop, slot.Get("Trade"), 1);
        }

        JsonElement[] pool = [.. slot.Get("Trades").Items];
        var chances = TradeOdds.Of(
            Array.ConvertAll(pool, trade => trade.Get("Weight").Number ?? UsualWeight),
            (int)Math.Clamp(slot.Get("SlotCount").Number ?? 1, 1, int.MaxValue)
        );
        foreach (var (index, trade) in pool.Index())
        {
            Add(shop, trade, chances?[index]);
        }
    }

    private void Add(Article shop, JsonElement trade, double? chance)
    {
        var written = trade.Get("Stock");
        List<double> stock =
        [
            .. written.Items.Append(written).Select(count => count.Number).OfType<double>().DefaultIfEmpty(UsualStock),
        ];
        var offered = chance switch
        {
            1 => "",
            null => " · Not always on offer",
            _ => $" · On offer after {Wording.Chance(chance.Value)} of restocks",
        };
        List<Part[]> lines =
        [
            [new Aside("At "), shop],
        ];
        if (creatures.MerchantsOf(shop).Any())
        {
            lines.Add([
                new Aside("From "),
                .. Part.Join(" or ", creatures.MerchantsOf(shop).Select(merchant => new Link(merchant))),
            ]);
        }

        lines.Add([new Aside($"{Wording.Range(stock[0], stock[^1])} in stock{offered}")]);
        var (price, goods) = (
            Materials.AllOf(trade.Get("Input").Items, wiki),
            Materials.AllOf([trade.Get("Output")], wiki)
        );
        var exchange = new Exchange(wiki.Exchanges.Count, price, goods, lines) { Source = shop };
        wiki.Exchanges.Add(exchange);
        Array.ForEach(goods, link => link.To.Add(Topics.SoldBy, exchange));
        Array.ForEach(price, link => link.To.Add(Topics.Buys, exchange));
        Array.ForEach([.. goods, .. price], link => shop.MarkAsExplained(link.To));
        foreach (var seller in creatures.MerchantsOf(shop).Prepend(shop))
        {
            seller.Add(Topics.Trades, exchange);
        }
    }
}
