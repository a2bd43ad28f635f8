namespace AssetGen.Preview.Odds;

/// <summary>All the containers that one drop can come to, through every list that it names.</summary>
internal sealed class DropGraph
{
    private readonly Func<string, DropContainer> open;
    private readonly Dictionary<DropContainer, List<DropContainer>> holders = [];
    private readonly OrderedDictionary<Loot, List<DropContainer>> givers = [];
    private readonly HashSet<DropContainer> metAgain = [];

    public DropGraph(DropContainer root, Func<string, DropContainer> open)
    {
        (Root, this.open) = (root, open);
        HashSet<DropContainer> opened = [];
        Stack<(DropContainer Container, bool IsRepeated)> pending = new([(root, false)]);
        while (pending.TryPop(out var next))
        {
            if (next.Container is SingleDrop single)
            {
                givers.TryAdd(single.Loot, []);
                givers[single.Loot].Add(single);
            }
            else if (next.Container is GroupDrop group)
            {
                foreach (var child in group.Children.Reverse())
                {
                    holders[child] = [group];
                    pending.Push((child, next.IsRepeated || group.Rolls is not { Count: <= 2 }));
                }
            }
            else if (next.Container is ListDrop link)
            {
                var list = Open(link);
                holders.TryAdd(list, []);
                holders[list].Add(link);
                var isNew = opened.Add(list);
                if (isNew)
                {
                    pending.Push((list, false));
                }

                if (!isNew || next.IsRepeated)
                {
                    metAgain.Add(list);
                }
            }
        }
    }

    public DropContainer Root { get; }

    /// <summary>In the order in which it is written.</summary>
    public IEnumerable<Loot> Loot => givers.Keys;

    public DropContainer Open(ListDrop link) => open(link.Id);

    /// <summary>Whether one drop can come to this list a second time, when the server passes it over.</summary>
    public bool MayMeetAgain(DropContainer list) => metAgain.Contains(list);

    /// <summary>The containers that can give this loot, themselves or through others.</summary>
    public HashSet<DropContainer> LeadingTo(Loot loot)
    {
        HashSet<DropContainer> leading = [];
        Stack<DropContainer> pending = new(givers[loot]);
        while (pending.TryPop(out var container))
        {
            if (leading.Add(container) && holders.TryGetValue(container, out var around))
            {
                around.ForEach(pending.Push);
            }
        }

        return leading;
    }
}
