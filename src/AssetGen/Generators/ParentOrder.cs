using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Items;
using AssetGen.Packs;

namespace AssetGen.Generators;

/// <summary>Puts off what has a parent until that is made, since a child is written to suit it.</summary>
internal sealed class ParentOrder(GeneratorContext context)
{
    private readonly List<Child> waiting = [];

    private ParentFaults Faults => field ??= new(context);

    /// <summary>Makes an item without a parent at once.</summary>
    public void Make(CraftedItem item, string id, Action make)
    {
        if (item.ParentId is not { } parent)
        {
            make();
            return;
        }

        MakeAfter(parent, id, () =>
        {
            Faults.Report(item, id);
            make();
        });
    }

    public void MakeAfter(string parent, string id, Action make) => waiting.Add(new(waiting.Count, id, parent, make));

    /// <summary>Makes one generation at a time. Those in a cycle go together at the end, and the checks report them.</summary>
    public void MakeChildren()
    {
        if (waiting is [])
        {
            return;
        }

        context.GameFiles.Forget();
        AddFinishedItems();
        var byParent = waiting.ToLookup(child => child.Parent, StringComparer.OrdinalIgnoreCase);
        var unmade = waiting
            .CountBy(child => child.Id, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(StringComparer.OrdinalIgnoreCase);
        var generation = waiting.FindAll(child => !unmade.ContainsKey(child.Parent));
        while (generation is not [])
        {
            MakeAll(generation);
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

        MakeAll(waiting.FindAll(child => unmade.GetValueOrDefault(child.Parent) > 0));
        waiting.Clear();
    }

    /// <summary>A file under <c>overlay/</c> may stand between two definitions, so it takes its turn with nothing to make.</summary>
    private void AddFinishedItems()
    {
        foreach (var item in context.GameFiles.Assets.OwnOf(AssetType.Item))
        {
            if (item.Root.Get(AssetCatalogue.ParentKey).Text is { } parent)
            {
                MakeAfter(parent, item.Id, () => { });
            }
        }
    }

    private void MakeAll(List<Child> generation)
    {
        if (generation is not [])
        {
            context.GameFiles.CatchUp();
            generation.ForEach(child => child.Make());
        }
    }

    private sealed record Child(int Order, string Id, string Parent, Action Make);
}
