using Outcomes = System.Collections.Generic.Dictionary<ulong, AssetGen.Preview.Odds.Tally>;

namespace AssetGen.Preview.Odds;

/// <summary>
/// Counts one item through a drop, exactly. The server rolls each list at most once in a drop, so what a container
/// gives depends on the lists that came before. Outcomes are therefore kept apart by those lists, with a bit for each.
/// </summary>
internal sealed class LootCount(DropGraph graph, Loot loot)
{
    private const int MostSteps = 200_000;
    private const int MostDepth = 200;
    private const int MostRememberedLists = 64;

    private readonly HashSet<DropContainer> leading = graph.LeadingTo(loot);
    private readonly Dictionary<DropContainer, ulong> bits = [];
    private int steps;

    private bool HasGivenUp => steps > MostSteps;

    /// <summary>Null where the drop has too many cases.</summary>
    public Tally? Run()
    {
        var outcomes = After(graph.Root, new() { [0] = Tally.Nothing }, depth: 0);
        return HasGivenUp ? null : outcomes.Values.Aggregate((all, one) => all.Or(one));
    }

    private static void Add(Outcomes sum, ulong rolled, Tally tally) =>
        sum[rolled] = sum.TryGetValue(rolled, out var known) ? known.Or(tally) : tally;

    private void Add(Outcomes sum, Outcomes more, double chance)
    {
        // A share that is only a rounding error would count as a way in which the item is missed.
        if (chance > 1e-12)
        {
            steps += more.Count;
            foreach (var (rolled, tally) in more)
            {
                Add(sum, rolled, tally.Times(chance));
            }
        }
    }

    private Outcomes GiveUp()
    {
        steps = MostSteps + 1;
        return [];
    }

    private Outcomes After(DropContainer container, Outcomes before, int depth) =>
        container switch
        {
            _ when HasGivenUp || depth > MostDepth => GiveUp(),
            SingleDrop single => before.ToDictionary(
                outcome => outcome.Key,
                outcome => outcome.Value.Then(Tally.Between(single.Least, single.Most))
            ),
            ListDrop link => AfterList(graph.Open(link), before, depth + 1),
            _ => AfterGroup((GroupDrop)container, before, depth + 1),
        };

    private Outcomes AfterList(DropContainer list, Outcomes before, int depth)
    {
        if (!graph.MayMeetAgain(list))
        {
            return After(list, before, depth);
        }

        bits.TryAdd(list, 1UL << bits.Count);
        if (bits.Count > MostRememberedLists)
        {
            return GiveUp();
        }

        var bit = bits[list];
        Outcomes after = [],
            entering = [];
        foreach (var (rolled, tally) in before)
        {
            Add((rolled & bit) == 0 ? entering : after, rolled | bit, tally);
        }

        if (entering.Count > 0)
        {
            Add(after, After(list, entering, depth), 1);
        }

        return after;
    }

    private Outcomes AfterGroup(GroupDrop group, Outcomes before, int depth)
    {
        if (group.Rolls is not { } rolls)
        {
            return GiveUp();
        }

        // The other children give none of this item, and roll no list that does.
        int[] wanted =
        [
            .. Enumerable.Range(0, group.Children.Count).Where(index => leading.Contains(group.Children[index])),
        ];
        var (after, current) = (new Outcomes(), before);
        for (var count = 0; count < rolls.Count; count++)
        {
            if (count > 0)
            {
                current = group.IsChoice ? ChooseOne(current) : wanted.Aggregate(current, Try);
            }

            Add(after, current, rolls[count]);
        }

        return after;

        Outcomes ChooseOne(Outcomes start)
        {
            Outcomes chosen = [];
            Add(chosen, start, 1 - wanted.Sum(index => group.Chances[index]));
            foreach (var index in wanted)
            {
                Add(chosen, After(group.Children[index], start, depth), group.Chances[index]);
            }

            return chosen;
        }

        Outcomes Try(Outcomes start, int index)
        {
            Outcomes tried = [];
            Add(tried, start, 1 - group.Chances[index]);
            Add(tried, After(group.Children[index], start, depth), group.Chances[index]);
            return tried;
        }
    }
}
