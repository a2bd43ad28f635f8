using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Game;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Creatures;

internal static class SpawnGenerator
{
    /// <summary>The game adds up all the files that name an environment, so none of its own is replaced.</summary>
    public static void Generate(GeneratorContext context, Creature creature)
    {
        foreach (var (index, spawn) in creature.Spawns.Index())
        {
            if (spawn.Has(nameof(spawn.Hours)) && spawn.Hours.Count != 2)
            {
                context.Diagnostics.Report(
                    Codes.BadValue,
                    spawn.PositionOf(nameof(spawn.Hours)),
                    "'hours' takes two hours of the day, like [6, 18]",
                    "Write the first hour and then the last; [19, 5] is the night."
                );
            }

            var member = Map(
                ("Id", creature.Id),
                ("Weight", spawn.Weight),
                ("SpawnBlockSet", spawn.On),
                ("Flock", spawn.Flock is [] ? null : Map(("Size", List(spawn.Flock.Min(), spawn.Flock.Max()))))
            );
            var json = Map(
                ("Environments", ListOrNull(spawn.In.Distinct())),
                ("NPCs", List(member)),
                ("DayTimeRange", spawn.Hours is [var from, var to] ? List(from, to) : List(0, 24))
            );
            var id = FormattableString.Invariant($"Spawns_{creature.Id}{(index == 0 ? "" : $"_{index + 1}")}");
            context.AddAsset(AssetFolders.Spawns, id, json, creature.Without(nameof(creature.Set)));
        }
    }
}
