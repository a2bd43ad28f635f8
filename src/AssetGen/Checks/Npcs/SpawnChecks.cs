using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;

namespace AssetGen.Checks.Npcs;

internal static class SpawnChecks
{
    /// <summary>A template or a component has a role's name, but only a role or a variant can spawn.</summary>
    public static void CheckRole(in Field role)
    {
        if (
            role.Value.Text is { } id
            && role.Context.Assets.FindOwn(AssetType.Role, id) is { } asset
            && role.Context.Roles.FileOf(asset) is { IsTemplate: true } or { IsComponent: true }
        )
        {
            role.Report(
                Codes.WrongRoleReference,
                $"'{id}' is a template or a component, which cannot spawn",
                "Name a variant of it, or a role of the type Generic."
            );
        }
    }

    public static void CheckTriggered(in Field marker)
    {
        if (
            marker.Value.Text is { } id
            && marker.Context.Assets.Find("SpawnMarker", id) is { } asset
            && marker.Context.Assets.Resolve(asset)["ManualTrigger"] is { IsKnown: true, Value.IsTrue: false }
        )
        {
            marker.Report(
                Codes.Contradiction,
                $"a creature cannot trigger '{id}', since that marker spawns by itself",
                "Give the marker \"ManualTrigger\": true."
            );
        }
    }

    /// <summary>A marker waits by the clock or by the game's time, and each of its creatures must say for how long.</summary>
    public static void CheckMarker(in Field marker)
    {
        var realtime = marker.Value.Get("RealtimeRespawn");
        var key = realtime.IsTrue ? "RealtimeRespawnTime" : "SpawnAfterGameTime";
        foreach (var creature in marker.Inherits && !realtime.Exists ? [] : marker.Value.Get("NPCs").Items)
        {
            if (!creature.Get(key).Exists || creature.Get(key).Number <= 0)
            {
                (marker with { Value = creature }).Report(
                    Codes.KeyRequired,
                    $"{(realtime.IsTrue ? "with" : "without")} 'RealtimeRespawn', each entry of 'NPCs' needs '{key}'",
                    realtime.IsTrue
                        ? "Give it in seconds, above 0."
                        : "Give it as a duration, such as \"P1D\" for one day."
                );
            }
        }
    }
}
