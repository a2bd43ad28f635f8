using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Generators.Items;

/// <summary>Writes out the values whose default in the game would defeat the keys that an author gave.</summary>
internal static class GameDefaults
{
    /// <summary>Completes what was written from a <paramref name="record"/>, and says whether it added anything.</summary>
    public static bool Override(Type record, JsonObject written)
    {
        if (record == typeof(GrowthStage))
        {
            // The game takes a missing Max as zero, so the stage would be shorter than its Min.
            return written["Duration"] is JsonObject duration
                && duration["Min"] is { } least
                && duration.TryAdd("Max", least.DeepClone());
        }

        if (record != typeof(ActionStep))
        {
            return false;
        }

        // The game takes a bare value as a multiple of the most health, so such a guard would cost nearly nothing.
        var hasAdded =
            written["StaminaCost"] is JsonObject cost && cost.ContainsKey("Value") && cost.TryAdd("CostType", "Damage");
        if (!written.ContainsKey(AssetCatalogue.ParentKey))
        {
            // Without a parent's type to keep, the game takes Directional, which pulls and ignores a Direction.
            foreach (var knockback in KnockbacksOf(written))
            {
                hasAdded |= knockback.TryAdd(
                    DirectKeyWriter.TypeKey,
                    knockback.ContainsKey("Direction") ? "Force" : "Point"
                );
            }
        }

        return hasAdded;
    }

    private static IEnumerable<JsonObject> KnockbacksOf(JsonObject step)
    {
        var parts = step["TargetedDamage"] as JsonObject ?? [];
        JsonNode?[] hits = [step, .. step["AngledDamage"] as JsonArray ?? [], .. parts.Select(part => part.Value)];
        return hits.Select(hit => hit.At("DamageEffects", "Knockback")).OfType<JsonObject>();
    }
}
