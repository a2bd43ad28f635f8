using AssetGen.Packs;

namespace AssetGen.Checks.Crafting;

/// <summary>A recipe, or with none, an item that stands in for its resource type.</summary>
internal sealed class Exchange(Asset? recipe, List<Amount> inputs, List<Amount> outputs)
{
    public Asset? Recipe => recipe;

    public List<Amount> Inputs => inputs;

    public List<Amount> Outputs => outputs;
}

/// <summary>Cuts a pack's exchanges down to the groups that could keep themselves going, in linear time.</summary>
internal sealed class ClosedGroups
{
    private readonly Dictionary<string, Stock> stocks = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<Exchange> left = [];

    private ClosedGroups(List<Exchange> exchanges)
    {
        foreach (var exchange in exchanges)
        {
            left.Add(exchange);
            exchange.Inputs.ForEach(input => StockOf(input).Takers.Add(exchange));
            exchange.Outputs.ForEach(output => StockOf(output).Makers.Add(exchange));
        }
    }

    public static List<List<Exchange>> Of(List<Exchange> exchanges)
    {
        var groups = new ClosedGroups(exchanges);
        groups.Prune(exchanges);
        return groups.left.Count == 0 ? [] : groups.Split(exchanges);
    }

    private Stock StockOf(Amount amount) =>
        stocks.TryGetValue(amount.Name, out var stock) ? stock : stocks[amount.Name] = new Stock();

    /// <summary>Drops each exchange that needs something from outside, or gives nothing that another takes.</summary>
    private void Prune(List<Exchange> exchanges)
    {
        Stack<Exchange> pending = new(exchanges);
        while (pending.TryPop(out var exchange))
        {
            var isFed = exchange.Inputs.TrueForAll(input => StockOf(input).Makers.Count > 0);
            if (
                (isFed && exchange.Outputs.Exists(output => StockOf(output).Takers.Count > 0)) || !left.Remove(exchange)
            )
            {
                continue;
            }

            exchange.Inputs.ForEach(input => Leave(StockOf(input).Takers, StockOf(input).Makers));
            exchange.Outputs.ForEach(output => Leave(StockOf(output).Makers, StockOf(output).Takers));

            void Leave(HashSet<Exchange> side, HashSet<Exchange> otherSide)
            {
                foreach (var other in side.Remove(exchange) && side.Count == 0 ? otherSide : [])
                {
                    pending.Push(other);
                }
            }
        }
    }

    private List<List<Exchange>> Split(List<Exchange> exchanges)
    {
        List<List<Exchange>> groups = [];
        HashSet<Stock> visited = [];
        foreach (var start in exchanges.Where(left.Remove))
        {
            List<Exchange> group = [start];
            for (var i = 0; i < group.Count; i++)
            {
                var shared = group[i]
                    .Inputs.Concat(group[i].Outputs)
                    .Select(StockOf)
                    .Where(stock => stock.Takers.Count > 0);
                group.AddRange(
                    shared.Where(visited.Add).SelectMany(stock => stock.Makers.Concat(stock.Takers)).Where(left.Remove)
                );
            }

            groups.Add(group);
        }

        return groups;
    }

    private sealed class Stock
    {
        public HashSet<Exchange> Makers { get; } = [];

        public HashSet<Exchange> Takers { get; } = [];
    }
}
