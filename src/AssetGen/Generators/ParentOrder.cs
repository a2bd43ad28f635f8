using AssetGen.Definitions;
using AssetGen.Game;
using AssetGen.Generators.Items;
using AssetGen.Packs;

namespace AssetGen.Generators;

/// <summary>Puts off what has a parent until that is made, since a child is written to suit it.</summary>
internal sealed class ParentOrder(ProjectContext project)
{
    private readonly List<Child> waiting = [];
    private readonly ParentFaults faults = new(project);

    public void AddItem(CraftedItem item, string id, Action<KindContext> make) => Add(item.ParentId!, id, context =>
        {
            faults.Report(context, item, id);
            make(context);
        });

    public void Add(string parent, string id, Action<KindContext> make) =>
        waiting.Add(new(waiting.Count, id, parent, make));

    /// <summary>Makes each generation in a round of its own. Those in a cycle go together at the end, and the checks report them.</summary>
    public void MakeAll(KindRounds rounds)
    {
        if (waiting is [])
        {
            return;
        }

        var context = rounds.Start();
        AddFinishedItems(context.Earlier.Assets);
        var byParent = waiting.ToLookup(child => child.Parent, StringComparer.OrdinalIgnoreCase);
        var unmade = waiting
            .CountBy(child => child.Id, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
        var generation = waiting.FindAll(child => !unmade.ContainsKey(child.Parent));
        while (generation is not [])
        {
            Make(generation);
            List<Child> next = [];
            foreach (var child in generation)
            {
                // An item and a creature may share an id, and its children wait for both.
                unmade[child.Id]--;
                if (unmade[child.Id] == 0)
                {
                    next.AddRange(byParent[child.Id]);
                }
            }

            generation = [.. next.OrderBy(child => child.Order)];
        }

        Make(waiting.FindAll(child => unmade.GetValueOrDefault(child.Parent) > 0));
        waiting.Clear();

        void Make(List<Child> children)
        {
            if (children is not [])
            {
                context = rounds.StartAfter(context);
                children.ForEach(child => child.Make(context));
            }
        }
    }

    /// <summary>A file under <c>overlay/</c> may stand between two definitions, so it takes its turn with nothing to make.</summary>
    private void AddFinishedItems(AssetCatalogue assets)
    {
        foreach (var item in assets.OwnOf(AssetType.Item))
        {
            if (item.ParentId is { } parent)
            {
                Add(parent, item.Id, _ => { });
            }
        }
    }

    private sealed record Child(int Order, string Id, string Parent, Action<KindContext> Make);
}
