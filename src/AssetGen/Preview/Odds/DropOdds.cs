using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Preview.Odds;

/// <summary>What one drop gives of one thing. <paramref name="Tally"/> is null where it has too many cases to work out.</summary>
internal sealed record LootOdds(Loot Loot, Tally? Tally);

/// <summary>Works out what a drop gives, by the server's rules. Every page takes its odds from here.</summary>
internal sealed class DropOdds(AssetCatalogue assets)
{
    private readonly Dictionary<string, DropContainer> lists = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, List<LootOdds>> known = new(StringComparer.OrdinalIgnoreCase);

    public List<LootOdds> OfList(string id) =>
        known.TryGetValue(id, out var odds) ? odds : known[id] = Of(new ListDrop(id));

    /// <summary>
    /// For one of a block's ways of being gathered. The server rolls its list once for each of its quantity, and adds
    /// that many of its item. With neither a list nor an item, the block gives itself.
    /// </summary>
    public List<LootOdds> OfGathering(Inherited way, string block)
    {
        var quantity = (int)Math.Clamp(way["Quantity"].Value.Number ?? 1, 0, int.MaxValue);
        var list = way["DropList"];
        List<LootOdds> odds =
        [
            .. (list.Value.Text is { } id ? OfList(id) : OfContainer(list["Container"].Value)).Select(one =>
                one with
                {
                    Tally = one.Tally?.Repeated(quantity),
                }
            ),
        ];
        if ((way["ItemId"].Value.Text ?? (list.Value.Exists ? null : block)) is { } item)
        {
            var (loot, certain) = (new Loot(item, IsList: false), Tally.Between(quantity, quantity));
            var rolled = odds.Find(one => one.Loot == loot);
            odds.RemoveAll(one => one.Loot == loot);
            odds.Insert(0, new(loot, rolled is null ? certain : rolled.Tally?.Then(certain)));
        }

        return odds.FindAll(IsPossible);
    }

    public List<LootOdds> OfContainer(JsonElement container) => Of(DropContainer.Read(container));

    private static bool IsPossible(LootOdds odds) => odds.Tally is not { Most: 0 };

    private List<LootOdds> Of(DropContainer root)
    {
        var graph = new DropGraph(root, Open);
        return
        [
            .. graph
                .Loot.Select(loot => new LootOdds(loot, new LootCount(graph, loot).Run()))
                .Where(IsPossible)
                .OrderBy(odds => Math.Round(odds.Tally?.OfNone ?? 1, 9)),
        ];
    }

    private DropContainer Open(string id)
    {
        if (!lists.TryGetValue(id, out var container))
        {
            var written = assets.Find(AssetType.DropList, id) is { } list ? assets.Resolve(list)["Container"] : null;
            lists[id] = container = written is { IsKnown: true }
                ? DropContainer.Read(written.Value)
                : new SingleDrop(new(id, IsList: true), 1, 1);
        }

        return container;
    }
}
