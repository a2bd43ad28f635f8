using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Items;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Creatures;

/// <summary>
/// A role's damage lies in its interaction variables. The game takes all of those from the outermost variant that has
/// any, so a creature repeats its parent's, with their animations and effects, and changes only the figures.
/// </summary>
internal static class CreatureDamage
{
    /// <summary>The creature's variables; null where it keeps its parent's, and after a fault is reported.</summary>
    public static JsonObject? Describe(KindContext context, Creature creature, RoleChain parent)
    {
        if (creature.Damage is not { } wanted)
        {
            return null;
        }

        var position = creature.PositionOf(nameof(creature.Damage));
        var variables = parent.CopyAttackVariables();
        if (variables is null && parent.StandIn is { } role)
        {
            variables = FromFacts(context.Game.AttacksOf(role.Id));
            if (variables.Count == 0)
            {
                GameFiles.ReportMissing(context, "role", role.Id, isListed: true, [], position);
                return null;
            }
        }

        var hits = variables.AllObjects().Select(step => step.At("DamageCalculator", "BaseDamage"));
        List<JsonObject> causes = [.. hits.OfType<JsonObject>()];
        var strongest = causes.Select(hit => hit.Sum(cause => NumberOf(cause.Value))).DefaultIfEmpty().Max();
        if (strongest <= 0)
        {
            context.Diagnostics.Report(
                Codes.NoDamageToSet,
                position,
                $"'damage' cannot be set, since the role '{parent.Id}' gives no attack a figure of its own"
            );
            return null;
        }

        foreach (var hit in causes)
        {
            foreach (var (cause, amount) in hit.ToList())
            {
                hit[cause] = Math.Round(NumberOf(amount) * wanted / strongest, 2);
            }
        }

        return variables;
    }

    private static double NumberOf(JsonNode? node) =>
        node is JsonValue value && value.TryGetValue(out double number) ? number : 0;

    private static JsonObject FromFacts(IEnumerable<AttackVariable> variables) =>
        Map([.. variables.Select(variable => (variable.Name, (JsonNode?)ItemParts.Chain(StepOf(variable))))]);

    private static JsonObject StepOf(AttackVariable variable) =>
        variable switch
        {
            WindUp start => Map(
                ("Parent", start.Parent),
                ("Effects", Map(("ItemPlayerAnimationsId", start.Animations), ("ItemAnimationId", start.Animation))),
                ("RunTime", start.Seconds)
            ),
            Hit hit => Map(
                ("Parent", hit.Parent),
                (
                    "DamageCalculator",
                    Map(
                        ("Type", "Absolute"),
                        ("BaseDamage", Map((hit.Cause, hit.Damage))),
                        ("RandomPercentageModifier", hit.Spread)
                    )
                ),
                ("DamageEffects", Map(("Knockback", Map(("Force", hit.Knockback)))))
            ),
            _ => throw new ArgumentOutOfRangeException(nameof(variable)),
        };
}
