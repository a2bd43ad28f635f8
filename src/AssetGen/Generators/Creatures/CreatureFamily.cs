using AssetGen.Definitions;
using AssetGen.Diagnostics;

namespace AssetGen.Generators.Creatures;

/// <summary>The pack's creatures, which may be one another's parents.</summary>
internal sealed class CreatureFamily(IReadOnlyList<Creature> creatures)
{
    private const int MostShown = 8;

    private readonly ILookup<string, Creature> byId = creatures.ToLookup(
        creature => creature.Id,
        StringComparer.OrdinalIgnoreCase
    );

    public bool Has(string id) => byId.Contains(id);

    /// <summary>Reports each cycle of parents once, and gives the creatures that lead to none.</summary>
    public IEnumerable<Creature> WithoutCycles(DiagnosticBag diagnostics)
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        HashSet<string> broken = new(StringComparer.OrdinalIgnoreCase);
        foreach (var start in creatures)
        {
            List<Creature> line = [];
            var next = start;
            while (next is not null && seen.Add(next.Id))
            {
                line.Add(next);
                next = byId[next.Parent].FirstOrDefault();
            }

            var cycleStart = line.FindIndex(creature => ReferenceEquals(creature, next));
            if (cycleStart >= 0)
            {
                Report(line[cycleStart..], diagnostics);
            }

            if (cycleStart >= 0 || (next is not null && broken.Contains(next.Id)))
            {
                broken.UnionWith(line.Select(creature => creature.Id));
            }
        }

        return creatures.Where(creature => !broken.Contains(creature.Id));
    }

    private static void Report(List<Creature> cycle, DiagnosticBag diagnostics)
    {
        var first = cycle[0];
        var position = first.PositionOf(nameof(first.Parent));
        if (cycle.Count == 1)
        {
            diagnostics.Report(
                Codes.KeysAtOdds,
                position,
                $"'{first.Id}' is its own parent",
                "Give the creature an id of its own."
            );
            return;
        }

        var ids = cycle.Take(MostShown).Select(creature => creature.Id).Concat(cycle.Count > MostShown ? ["..."] : []);
        diagnostics.Report(
            Codes.CreatureCycle,
            position,
            $"the parents go round in a cycle: {string.Join(" > ", ids)} > {first.Id}"
        );
    }
}
