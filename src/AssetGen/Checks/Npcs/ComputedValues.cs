using AssetGen.Checks.Rules;
using AssetGen.Checks.Values;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Npcs;

/// <summary>The server holds a value that comes from a parameter to the same rules as one that is written in its place.</summary>
internal static class ComputedValues
{
    public static void Check(Builder builder, RoleScope scope)
    {
        var context = builder.Field.Context;
        if (
            builder.ComputedKeys is []
            || context.Assets.Shapes.Find($"Npc.{builder.Kind}").FormOf(builder.Type) is not { } shape
        )
        {
            return;
        }

        foreach (var name in builder.ComputedKeys)
        {
            if (scope.Resolve(builder.Field[name]) is not { Walk.Asset.File: not null } value)
            {
                continue;
            }

            if (AttackChecks.AttackOf(builder)?.Key == name)
            {
                context.Roles.Attacks.Check(value, isCertain: true);
            }
            else if (
                shape.Keys.GetValueOrDefault(name) is { } key
                && LimitsOf(RoleExpressions.WithoutCompute(key.Type)) is { } type
                && type.Kinds.Admit(value.Value)
            )
            {
                ValueChecks.Check(value with { Traits = key.Traits, Owner = shape }, type);
            }
        }

        foreach (var rule in context.KeyRules.GetValueOrDefault(shape.Name) ?? [])
        {
            if (builder.ComputedKeys.Contains(rule.Key) || rule.Others.Any(builder.ComputedKeys.Contains))
            {
                KeyRuleChecks.Check(builder.Field, rule, scope.Resolve);
            }
        }
    }

    /// <summary>
    /// The bounds or the words of a type; null for one that has neither. The names in a parameter are looked up where it
    /// is set, and a computed number is cut to a whole one without complaint.
    /// </summary>
    private static JsonType? LimitsOf(JsonType type) =>
        type switch
        {
            NumberType number => new NumberType(isWhole: false, number.Bounds),
            ListType list when LimitsOf(list.Item) is { } item => new ListType(item, list.Count),
            ChoiceType or NamedType { Shape.Alias: ChoiceType } => type,
            _ => null,
        };
}
