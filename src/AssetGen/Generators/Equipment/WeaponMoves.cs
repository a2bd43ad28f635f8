using System.Text.Json.Nodes;
using AssetGen.Game.Content;
using AssetGen.Generators.Items;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Equipment;

/// <summary>
/// The interactions behind a weapon's attacks and its guard. The game merges a hit's <c>DamageCalculator</c> and
/// <c>DamageEffects</c> with those of the interaction that it names as parent, but a list replaces the parent's. So
/// <c>EntityStatsOnHit</c>, <c>AngledDamage</c> and <c>TargetedDamage</c> are either left out or written whole.
/// </summary>
internal static class WeaponMoves
{
    public const string TargetedDamage = "TargetedDamage";

    private const string AngledDamage = "AngledDamage";
    private const string DamageCalculator = "DamageCalculator";

    /// <summary>
    /// Where the item's parent has a version of this attack, given as <paramref name="inherited"/>, only its damage is
    /// changed, so that its effects stay.
    /// </summary>
    public static JsonObject Describe(Attack attack, double damage, JsonObject? inherited)
    {
        if (inherited is null || FindStep(inherited, attack.Parent) is not { } hit)
        {
            return ItemParts.Chain(Hit(attack, damage));
        }

        hit.Patch(Map((DamageCalculator, Calculator(attack, damage))));
        if (attack.Behind is { } behind && hit[AngledDamage] is JsonArray and [JsonObject angled, ..])
        {
            angled.Patch(Map((DamageCalculator, Calculator(attack, behind, damage))));
        }

        if (attack.Head is { } head && hit.At(TargetedDamage, head.Part) is JsonObject targeted)
        {
            targeted.Patch(Map((DamageCalculator, Calculator(attack, head, damage))));
        }

        return inherited;
    }

    /// <summary>Likewise, only the stamina cost of an <paramref name="inherited"/> guard is changed.</summary>
    public static JsonNode Describe(Guard guard, double value, JsonObject? inherited)
    {
        var cost = Map(("StaminaCost", Map(("Value", value), ("CostType", "Damage"))));
        if (inherited is null || FindStep(inherited, guard.Parent) is not { } wield)
        {
            return ItemParts.Chain(Map(("Parent", guard.Parent)).Patch(cost));
        }

        wield.Patch(cost);
        return inherited;
    }

    public static JsonObject? FindStep(JsonObject chain, string parent) =>
        (chain["Interactions"] as JsonArray)
            ?.OfType<JsonObject>()
            .FirstOrDefault(step => step["Parent"]?.ToString() == parent);

    private static JsonObject Hit(Attack attack, double damage) =>
        Map(
            ("Parent", attack.Parent),
            (DamageCalculator, Calculator(attack, damage)),
            ("EntityStatsOnHit", attack.Gives is { } gains ? List([.. gains.Select(Gain)]) : null),
            ("DamageEffects", attack.Sound is null ? null : Sounds(attack)),
            (AngledDamage, attack.Behind is { } behind ? List(FromBehind(attack, behind, damage)) : null),
            (TargetedDamage, attack.Head is { } head ? Map((head.Part, OnHead(attack, head, damage))) : null)
        );

    private static JsonObject Gain(StatGain gain) => Map(("EntityStatId", gain.Stat), ("Amount", gain.Amount));

    private static JsonObject Sounds(Attack attack) =>
        Map(("WorldSoundEventId", attack.Sound), ("LocalSoundEventId", attack.Sound));

    private static JsonObject Calculator(Attack attack, double damage) =>
        Map(("BaseDamage", Map((attack.Cause, damage))));

    private static JsonObject Calculator(Attack attack, Headshot head, double damage) =>
        Calculator(attack, GearFigures.Whole(damage * head.Factor));

    private static JsonObject Calculator(Attack attack, Backstab behind, double damage) =>
        Calculator(attack, GearFigures.Whole(damage * behind.Factor)).Patch(Map(("Class", behind.DamageClass)));

    private static JsonObject FromBehind(Attack attack, Backstab behind, double damage) =>
        Map(
            ("Angle", behind.Angle),
            ("AngleDistance", behind.Spread),
            (DamageCalculator, Calculator(attack, behind, damage)),
            ("DamageEffects", behind.Effects is { } effects ? Effects(effects).Patch(Sounds(attack)) : null)
        );

    private static JsonObject OnHead(Attack attack, Headshot head, double damage) =>
        Map((DamageCalculator, Calculator(attack, head, damage)), ("DamageEffects", Effects(head.Effects)));

    private static JsonObject Effects(CriticalEffects effects)
    {
        var slowing = Map(
            ("AirResistance", effects.Air[0]),
            ("AirResistanceMax", effects.Air[1]),
            ("GroundResistance", effects.Ground[0]),
            ("GroundResistanceMax", effects.Ground[1]),
            ("Threshold", effects.Threshold),
            ("Style", effects.Style)
        );
        var knockback = Map(
            ("Type", "Force"),
            ("Direction", Map(("X", effects.Direction[0]), ("Y", effects.Direction[1]), ("Z", effects.Direction[2]))),
            ("Force", effects.Force),
            ("VelocityType", effects.VelocityType),
            ("VelocityConfig", slowing)
        );

        // The game's weapons turn their particles half round, and particles without a scale may be invisible.
        var particles = Map(
            ("SystemId", effects.Particles),
            ("Scale", 1),
            ("RotationOffset", Map(("Yaw", 180), ("Pitch", 0), ("Roll", 0)))
        );
        return Map(("Knockback", knockback), ("WorldParticles", List(particles)));
    }
}
