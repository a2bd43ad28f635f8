using AssetGen.Game;
using AssetGen.Game.Crafting;
using AssetGen.Packs;

namespace AssetGen.Checks.Crafting;

/// <summary>A bench with all that its blocks offer together.</summary>
/// <param name="Facts">Its type, tiers and tabs.</param>
/// <param name="IsCurrent">Read from the files that the game will load, as opposed to a table or an index.</param>
internal sealed record KnownBench(BenchFacts Facts, bool IsCurrent);

internal static class KnownBenches
{
    /// <summary>By id, whose case counts: the game's, other mods' and the pack's own.</summary>
    public static Dictionary<string, KnownBench> Of(CheckContext context)
    {
        Dictionary<string, KnownBench> benches = [];
        foreach (var neighbour in context.Surroundings.Neighbours.Where(neighbour => neighbour.IsGame))
        {
            Add(neighbour.IsIndex ? neighbour.Benches.Select(WithListedTiers) : neighbour.Benches, !neighbour.IsIndex);
        }

        Add([.. context.Game.Benches.Where(bench => !benches.ContainsKey(bench.Id))], isCurrent: false);
        foreach (var mod in context.Surroundings.Neighbours.Where(neighbour => !neighbour.IsGame))
        {
            Add(mod.Benches, isCurrent: true);
        }

        Add(
            context.Assets.OwnOf(AssetType.Item).Select(item => PackBenches.Of(item.Root)).OfType<BenchFacts>(),
            isCurrent: true
        );
        return benches;

        // The indexes of AssetGen 0.2 and earlier leave out the tier that the last upgrade buys.
        BenchFacts WithListedTiers(BenchFacts bench) =>
            bench with
            {
                Tiers = Math.Max(bench.Tiers, context.Game.Benches.Find(bench.Id)?.Tiers ?? 0),
            };

        void Add(IEnumerable<BenchFacts> more, bool isCurrent)
        {
            foreach (var bench in more)
            {
                benches[bench.Id] = benches.TryGetValue(bench.Id, out var known)
                    ? known with
                    {
                        Facts = Join(known.Facts, bench),
                    }
                    : new KnownBench(bench, isCurrent);
            }
        }
    }

    private static BenchFacts Join(BenchFacts first, BenchFacts second) =>
        first with
        {
            Tiers = Math.Max(first.Tiers, second.Tiers),
            Categories = [.. first.Categories.Union(second.Categories)],
            InputSlots = [.. first.InputSlots, .. second.InputSlots],
        };
}
