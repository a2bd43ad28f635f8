using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Generators.Values;

namespace AssetGen.Generators.Items;

/// <summary>Reports the keys of a step that the game loads and then passes over.</summary>
internal static class StepFaults
{
    public static void Report(DiagnosticBag diagnostics, ActionStep step)
    {
        if (step.Angled.Any(side => side.Within is null))
        {
            diagnostics.Report(
                Codes.KeyWithoutEffect,
                step.PositionOf(nameof(step.Angled)),
                "an entry of 'angled' has no effect without 'within', since no hit is near enough to its angle",
                "Add 'within', such as 'within: 60'."
            );
        }

        foreach (var part in step.Targeted.Values)
        {
            diagnostics.ReportIdle(part, "outside 'angled'", nameof(part.Angle), nameof(part.Within));
        }

        var knockbacks = step.Angled.Concat(step.Targeted.Values).Select(zone => zone.Knockback).Append(step.Knockback);
        foreach (var knockback in knockbacks.OfType<Knockback>().Where(one => one.Type is not (null or "Force")))
        {
            diagnostics.ReportIdle(
                knockback,
                $"in a knockback of the type {knockback.Type}",
                nameof(knockback.X),
                nameof(knockback.Y),
                nameof(knockback.Z)
            );
        }

        if (step is { Parent: null, DamageType: "Dps", Seconds: null })
        {
            diagnostics.Report(
                Codes.KeyWithoutEffect,
                step.PositionOf(nameof(step.DamageType)),
                "'damage' has no effect without 'seconds', since it is for each second",
                "Add 'seconds', or remove 'damageType'."
            );
        }

        // A parent or a plugin's type may read any key.
        if (step is { Parent: null, Type: null })
        {
            ReportUnread(diagnostics, step);
        }
    }

    private static void ReportUnread(DiagnosticBag diagnostics, ActionStep step)
    {
        diagnostics.ReportIdle(step, "outside a guard", nameof(step.GuardCost), nameof(step.GuardCostType));
        Without(
            "'damage'",
            [nameof(step.Damage)],
            nameof(step.DamageType),
            nameof(step.DamageClass),
            nameof(step.Spread),
            nameof(step.Knockback),
            nameof(step.HitSound),
            nameof(step.HitLocalSound),
            nameof(step.HitParticles),
            nameof(step.Angled),
            nameof(step.Targeted),
            nameof(step.Gains)
        );
        Without("'effect' or 'stats'", [nameof(step.Effect), nameof(step.Stats)], nameof(step.On));
        Without("'stats' or 'costs'", [nameof(step.Stats), nameof(step.Costs)], nameof(step.Unit));
        Without("'costs'", [nameof(step.Costs)], nameof(step.LessThan));
        Without("'spawns'", [nameof(step.Spawns)], nameof(step.SpawnX), nameof(step.SpawnY), nameof(step.SpawnZ));
        Without(
            "'quantity', 'durability' or 'crouching'",
            [nameof(step.Quantity), nameof(step.Durability), nameof(step.Crouching)],
            nameof(step.GameMode)
        );
        if (step.Has(nameof(step.Steps)))
        {
            diagnostics.ReportIdle(
                step,
                "beside 'steps'; give it to one of them",
                nameof(step.Seconds),
                nameof(step.Animation),
                nameof(step.AnimationSet),
                nameof(step.CameraEffect),
                nameof(step.WaitsForAnimation),
                nameof(step.Sound),
                nameof(step.LocalSound),
                nameof(step.Particles),
                nameof(step.Trails),
                nameof(step.Next),
                nameof(step.Failed)
            );
        }

        void Without(string words, string[] needed, params string[] keys)
        {
            if (!needed.Any(step.Has))
            {
                diagnostics.ReportIdle(step, $"without {words}", keys);
            }
        }
    }
}
