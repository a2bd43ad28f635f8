using AssetGen.Checks.Npcs;
using AssetGen.Checks.Rules;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Shapes;

namespace AssetGen.Checks.Values;

/// <summary>The rules that relate the keys of one object, as far as its values are written out.</summary>
internal static class RelationChecks
{
    public static void Check(in Field field, NamedShape shape)
    {
        if (field.Context.KeyRules.TryGetValue(shape.Name, out var rules))
        {
            foreach (var rule in rules)
            {
                KeyRuleChecks.Check(field, rule, value => RoleExpressions.IsComputed(value.Value) ? null : value);
            }
        }

        if (shape.Traits.Has(Traits.Ordered))
        {
            CheckOrder(field, shape);
        }
    }

    /// <summary>Each key with <c>Min</c> in its name should not exceed the one with <c>Max</c> in that place.</summary>
    private static void CheckOrder(in Field field, NamedShape shape)
    {
        foreach (var low in shape.Keys.Keys)
        {
            var high = low.Replace("Min", "Max", StringComparison.Ordinal);
            if (high != low && field.Value.Get(low).Number > field.Value.Get(high).Number)
            {
                field[low].Report(Codes.Inconsistent, $"in '{field.Key}', '{low}' is more than '{high}'", "Swap them.");
            }
        }
    }
}
