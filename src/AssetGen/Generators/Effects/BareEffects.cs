using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Generators.Items;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Effects;

/// <summary>Leaves in a bare effect just what its definition says, as that spells it.</summary>
internal static class BareEffects
{
    public static void Strip(JsonObject json, Effect effect)
    {
        KeepFor("Debuff", nameof(effect.Debuff));
        KeepFor("Infinite", nameof(effect.Infinite));
        KeepFor("Duration", nameof(effect.Duration));
        KeepFor("OverlapBehavior", nameof(effect.Overlap));
        KeepFor("ValueType", nameof(effect.Percent));
        KeepFor("DamageCalculatorCooldown", nameof(effect.Interval));
        (json["ApplicationEffects"] as JsonObject)?.Patch(
            Map(
                ("EntityTopTint", ItemTraits.AsWritten(effect.TopTint)),
                ("EntityBottomTint", ItemTraits.AsWritten(effect.BottomTint))
            )
        );

        void KeepFor(string gameKey, string ownKey)
        {
            if (!effect.Has(ownKey))
            {
                json.Remove(gameKey);
            }
        }
    }
}
