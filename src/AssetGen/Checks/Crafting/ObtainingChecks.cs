using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Crafting;

/// <summary>Follows recipes out from all that a player can find, and reports where the items that are left start.</summary>
internal sealed class ObtainingChecks(CheckContext context)
{
    private readonly HashSet<string> obtained = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> made = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>For each of the pack's items, the recipes that wait for it.</summary>
    private readonly Dictionary<string, List<PackRecipe>> takers = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<PackRecipe, int> lacking = [];

    public static void Check(CheckContext context, List<PackRecipe> recipes)
    {
        // A plugin's code can hand out any item, and a faulty definition may have lost its recipe.
        if (!context.HasCode && !context.FollowsErrors)
        {
            new ObtainingChecks(context).Check(recipes);
        }
    }

    private void Check(List<PackRecipe> recipes)
    {
        var items = context.Assets.OwnOf(AssetType.Item);
        var filled = context
            .ItemTypes.Members.SelectMany(context.ItemTypes.Of)
            .Select(type => type.Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);
        List<string> found = [.. ItemSources.Of(context)];
        foreach (var recipe in recipes.Where(recipe => !recipe.Inputs.Exists(input => IsEmptyType(input, filled))))
        {
            Add(recipe, found);
        }

        Obtain(found);
        var left = items.Where(item => item.Json is not null && !obtained.Contains(item.Id)).ToList();
        if (left.Count > 0)
        {
            Report(left);
        }

        new ReachChecks(context, recipes).Check(left);
    }

    /// <summary>A type of the pack's own with no member is there for other mods to join; its recipe waits for them.</summary>
    private bool IsEmptyType(Amount input, HashSet<string> filled) =>
        input.Name is ['$', .. var id]
        && !filled.Contains(input.Name)
        && context.Assets.FindOwn(AssetType.ResourceType, id) is not null
        && context.Assets.FindOutside(AssetType.ResourceType, id) is null;

    private void Add(PackRecipe recipe, List<string> found)
    {
        var count = 0;
        foreach (var input in recipe.Inputs)
        {
            if (context.Assets.FindOwn(AssetType.Item, input.Name) is not null)
            {
                takers.TryAdd(input.Name, []);
                takers[input.Name].Add(recipe);
                count++;
            }
        }

        lacking[recipe] = count;
        foreach (var output in recipe.Outputs)
        {
            made.Add(output.Name);
            if (count == 0)
            {
                found.Add(output.Name);
            }
        }
    }

    private void Obtain(IEnumerable<string> ids)
    {
        Stack<string> pending = new(ids);
        while (pending.TryPop(out var id))
        {
            if (!obtained.Add(id) || !takers.TryGetValue(id, out var waiting))
            {
                continue;
            }

            foreach (var recipe in waiting)
            {
                if (--lacking[recipe] == 0)
                {
                    recipe.Outputs.ForEach(output => pending.Push(output.Name));
                }
            }
        }
    }

    private void Report(List<Asset> left)
    {
        var parents = context.Assets.OwnOf(AssetType.Item).Select(context.Assets.ParentOf).ToHashSet();
        var sourceless = left.FindAll(item => !made.Contains(item.Id));
        var needed = sourceless.FindAll(item => IsNeeded(item) && ItemSources.IsSurelyNew(item, context));
        Report(Codes.Unobtainable, needed, group => $"a recipe needs {group}, which no recipe, drop or trade gives");
        Report(Codes.CreativeOnly, sourceless.Except(needed).Where(item => !parents.Contains(item)), group =>
            $"no recipe, drop or trade gives {group}"
        );

        // What would still be out of reach with those in hand can only be made from itself.
        Obtain(sourceless.Select(item => item.Id));
        Report(Codes.Unobtainable, left.Where(item => !obtained.Contains(item.Id)), group =>
            $"every recipe for {group} needs an item that cannot be obtained first"
        );
    }

    /// <summary>Cutting a block into its shapes at the builder's bench is no use of it that a player would miss.</summary>
    private bool IsNeeded(Asset item) =>
        takers.TryGetValue(item.Id, out var recipes)
        && recipes.Exists(recipe =>
            !recipe.Json.Get("BenchRequirement").Items.Any(bench => bench.Get("Type").Text == "StructuralCrafting")
        );

    private void Report(Code code, IEnumerable<Asset> items, Func<NameGroup, string> describe)
    {
        foreach (var group in NameGroup.Of(items))
        {
            context.Diagnostics.Report(code, group.Position, describe(group));
        }
    }
}
