using System.Globalization;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Effects;

internal static class ParticleGenerator
{
    public static void Generate(KindContext context, ParticleSystem system)
    {
        context.Diagnostics.RequireAny(system, $"'{system.Id}'", nameof(system.Preset), nameof(system.Spawners));
        var shared = system.Without(nameof(system.Set));
        var groups = new JsonArray();
        foreach (var given in system.Spawners is [] ? [new ParticleSpawner()] : system.Spawners)
        {
            if (given.Use is { } finished)
            {
                var others = given.Without(nameof(given.Use), nameof(given.Offset), nameof(given.Delay)).Given;
                context.Diagnostics.ReportIdle(given, "beside 'use'", [.. others.Select(key => key.Name)]);
                groups.Add(Group(finished, given));
                continue;
            }

            var id = string.Create(CultureInfo.InvariantCulture, $"{system.Id}_{groups.Count + 1}");
            var own = given.Over(shared);
            var spawner = own.Over(ParticlePresets.Of(own.Preset, own.Color));

            // The spawner's file takes the spawner's patch, and its faults are found among the spawner's keys.
            var owner = new ParticleSystem(id)
            {
                Given = own.Given,
                Position = own.Position,
                Replaces = system.Replaces,
            };
            context.AddAsset(
                context.Game.FolderOf("ParticleSpawner"),
                $"Spawners/{id}",
                SpawnerJson.Of(context, spawner),
                owner,
                ".particlespawner"
            );
            groups.Add(Group(id, spawner));
        }

        var json = Map(("Spawners", groups), ("LifeSpan", system.Duration), ("CullDistance", system.CullDistance));
        context.AddAsset(
            context.Game.FolderOf("ParticleSystem"),
            Subfolders.PathOf(system.Folder, system.Id),
            json,
            system,
            ".particlesystem"
        );
    }

    private static JsonObject Group(string id, ParticleSpawner spawner) =>
        Map(("SpawnerId", id), ("PositionOffset", Figures.Vector(spawner.Offset)), ("StartDelay", spawner.Delay));
}
