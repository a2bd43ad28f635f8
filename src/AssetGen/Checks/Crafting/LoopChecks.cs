using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Checks.Crafting;

/// <summary>Finds recipes that, each run often enough, give back all that they take and more.</summary>
internal static class LoopChecks
{
    /// <summary>The search takes time with the cube of this.</summary>
    private const int MostSteps = 300;

    private const int MostShown = 6;

    public static void Check(CheckContext context, List<PackRecipe> recipes)
    {
        List<Exchange> exchanges = [];
        foreach (var recipe in recipes)
        {
            if (recipe.Inputs.Count > 0)
            {
                exchanges.Add(new Exchange(recipe.Asset, recipe.Inputs, recipe.Outputs));
            }
            else if (
                !recipe.IsUnchanged
                && recipe.Json.Get("Input") is { Exists: true } input
                && !input.Items.Any()
                && recipe.Outputs is [var gift, ..]
            )
            {
                context.Diagnostics.Report(
                    Codes.FreeLoop,
                    recipe.Asset.PositionOf(input),
                    $"the recipe takes nothing, and gives '{gift.Name}'"
                );
            }
        }

        foreach (var item in context.ItemTypes.Members)
        {
            foreach (var type in context.ItemTypes.Of(item))
            {
                exchanges.Add(new Exchange(null, [new Amount(item.Id, 1)], [type]));
            }
        }

        foreach (var group in ClosedGroups.Of(exchanges))
        {
            Check(group, context.Diagnostics);
        }
    }

    private static void Check(List<Exchange> group, DiagnosticBag diagnostics)
    {
        if (group.Count > MostSteps)
        {
            diagnostics.Report(
                Codes.LoopsNotSearched,
                RecipesOf(group)[0].Position,
                $"{RecipesOf(group).Count} recipes feed one another, which is too many to search for a loop that gains"
            );
            return;
        }

        var net = NetAmounts(group);
        var gains = Enumerable
            .Range(0, group.Count)
            .Select(step => net.Where(row => row.Key is not ['$', ..]).Sum(row => row.Value[step]));
        if (Simplex.FindGain([.. net.Values], [.. gains]) is not { } runs)
        {
            return;
        }

        var loop = RecipesOf(group.Where((_, step) => runs[step] > 0));
        var gained = net.Where(row => row.Key is not ['$', ..])
            .MaxBy(row => row.Value.Zip(runs, (amount, times) => amount * times).Sum())
            .Key;
        var names =
            string.Join(", ", loop.Take(MostShown).Select(recipe => recipe.Id))
            + (loop.Count > MostShown ? " and more" : "");
        diagnostics.Report(
            Codes.FreeLoop,
            loop[0].Position,
            $"a loop of recipes makes '{gained}' from nothing: {names}"
        );
    }

    private static List<Asset> RecipesOf(IEnumerable<Exchange> steps) =>
        [.. steps.Select(step => step.Recipe).OfType<Asset>().OrderBy(recipe => recipe.Id, StringComparer.Ordinal)];

    /// <summary>For each item, what one run of each step adds or takes.</summary>
    private static OrderedDictionary<string, double[]> NetAmounts(List<Exchange> group)
    {
        OrderedDictionary<string, double[]> net = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (step, exchange) in group.Index())
        {
            exchange.Inputs.ForEach(input => Add(input.Name, step, -input.Quantity));
            exchange.Outputs.ForEach(output => Add(output.Name, step, output.Quantity));
        }

        return net;

        void Add(string name, int step, double quantity)
        {
            if (!net.TryGetValue(name, out var row))
            {
                net[name] = row = new double[group.Count];
            }

            row[step] += quantity;
        }
    }
}
