using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Crafting;

/// <summary>
/// Reports items that something gives, where no player can get to that something. Each finding names the place at
/// which the chain from the world is broken, and what is lost behind it.
/// </summary>
internal sealed class ReachChecks(CheckContext context, List<PackRecipe> recipes)
{
    private readonly WorldTrace trace = new(context, recipes);

    private IEnumerable<Asset> LostItems =>
        context.Assets.OwnOf(AssetType.Item).Where(item => item.Json is not null && !trace.HasReached(item));

    /// <param name="reported">The items that nothing gives at all, which have had their finding.</param>
    public void Check(List<Asset> reported)
    {
        reported.ForEach(trace.StartFrom);
        foreach (var mod in context.Surroundings.Neighbours.Where(mod => KnowsOfPack(mod) && LostItems.Any()))
        {
            trace.Follow(context.Analysis.ReferencesOf(mod, _ => true).All);
        }

        if (!LostItems.Any())
        {
            return;
        }

        foreach (var starts in FindStarts().GroupBy(start => $"{start.Type.Name} {start.Position}"))
        {
            ReportStarts([.. starts]);
        }

        foreach (var item in LostItems.ToList())
        {
            ReportBench(item);
        }

        foreach (var group in NameGroup.Of(LostItems))
        {
            Report("cycle", group.Position, $"every way to {group} needs an item that cannot be obtained first", null);
        }
    }

    /// <summary>Only a mod that depends on the pack can count on its ids, and reading every other would be slow.</summary>
    private bool KnowsOfPack(Neighbour mod) =>
        !mod.IsGame && context.Manifest is { } manifest && LoadOrder.Names(mod.Manifest, Pack.IdOf(manifest.Root));

    /// <summary>The assets out of reach that nothing leads to.</summary>
    private List<Asset> FindStarts()
    {
        var ledTo = trace.FindLedTo();
        ledTo.UnionWith(
            recipes
                .SelectMany(recipe => recipe.Outputs)
                .Select(output => context.Assets.FindOwn(AssetType.Item, output.Name))
                .OfType<Asset>()
        );
        return context.Assets.All.FindAll(asset =>
            WorldTrace.IsTraced(asset) && asset.Json is not null && !trace.HasReached(asset) && !ledTo.Contains(asset)
        );
    }

    /// <summary>The starts are of one type and one definition, such as a metal's blocks of ore.</summary>
    private void ReportStarts(List<Asset> starts)
    {
        var first = starts[0];
        var isItem = first.Type.Name == AssetType.Item;
        var dropsOthers = isItem && GivesOtherItems(first);
        var before = trace.Items.Count;
        starts.ForEach(trace.StartFrom);
        var lost = trace.Items[before..].Except(starts).ToList();

        // Ore in a rock without veins loses nothing while the same ore lies in another rock.
        if (lost is [] && (!isItem || dropsOthers))
        {
            return;
        }

        var names = new NameGroup(first.Position, starts.ConvertAll(start => start.Id));
        var (fault, cure) = Describe(first, names);
        var loss = lost is []
            ? ""
            : $", so {new NameGroup(first.Position, lost.ConvertAll(item => item.Id))} cannot be obtained";
        Report(first.Type.Name, first.Position, fault + loss, cure);
    }

    private bool GivesOtherItems(Asset item) => trace.TargetsOf(item).Any(target => target != item);

    private (string Fault, string? Cure) Describe(Asset start, NameGroup names)
    {
        var isDefined = start.File?.Origin is not null;
        return start.Type.Name switch
        {
            AssetType.DropList => (
                $"nothing uses the drop list {names}",
                "Give it to a block or a creature as its drops."
            ),
            AssetType.Shop => (
                $"no role opens the shop {names}",
                isDefined
                    ? "Name it as the 'shop' of a creature that spawns."
                    : "Name it in the OpenBarterShop action of a role that spawns."
            ),
            AssetType.Role => (
                $"nothing spawns {names}",
                isDefined ? "Give the creature 'spawns'." : "Add it to a world spawn, a spawn marker or a beacon."
            ),
            _ when ItemSources.IsOre(start, context) => (
                $"nothing places {names} in the world",
                isDefined ? "Give the definition 'veins: true'." : "Add a world modifier that places it."
            ),
            _ => ($"{names} {names.Verb("is", "are")} asked for, but nothing gives {names.Verb("it", "them")}", null),
        };
    }

    private void ReportBench(Asset item)
    {
        if (trace.HasReached(item) || trace.OwnBenchOf(item) is not { } bench)
        {
            return;
        }

        trace.LendBench(bench);
        if (trace.HasReached(item))
        {
            Report(
                "bench",
                item.Position,
                $"'{item.Id}' can only be made with the bench that it is itself",
                "Make it at another bench, from items that do not need it."
            );
        }
    }

    private void Report(string cause, SourcePosition position, string message, string? hint) =>
        context.Diagnostics.Report(Codes.OutOfReach, position, message, hint, cause);
}
