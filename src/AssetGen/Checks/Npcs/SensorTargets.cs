using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Npcs;

namespace AssetGen.Checks.Npcs;

/// <summary>A motion or an action that works on a target gets it from the sensor of its own instruction.</summary>
internal static class SensorTargets
{
    /// <summary>The kinds of target that a sensor gives; null where it holds a component or an unknown sensor.</summary>
    public static List<string>? Of(Builder? sensor)
    {
        List<string> targets = [];
        foreach (var part in sensor?.AndParts().Where(part => part.Kind == "Sensor") ?? [])
        {
            if (part.Facts is not { } facts)
            {
                return null;
            }

            targets.AddRange(facts.Gives);
        }

        return targets;
    }

    public static void Check(Builder builder, List<string> targets)
    {
        if (builder.Facts is not { Needs: [_, ..] needs } facts || needs.Any(targets.Contains))
        {
            return;
        }

        var condition = facts.NeedsWhen?.Split('=');
        if (condition is [var key, var word] && !Holds(builder, key, word))
        {
            return;
        }

        var sensors = builder
            .Field.Context.Game.Builders.Where(other => other.Value.Gives.Any(needs.Contains))
            .Select(other => other.Key["Sensor.".Length..]);
        builder.Place.Report(
            Codes.MissingTarget,
            $"{builder.Type} needs a target ({string.Join(" or ", needs)}), and no sensor of its own instruction gives one",
            $"Give the instruction one of these sensors: {string.Join(", ", sensors)}."
                + (condition is [[.. var unless, '!'], var value] ? $" Or write \"{unless}\": {value}." : ""),
            cause: builder.Type
        );
    }

    /// <summary>An expression meets no condition, since its value is not known here.</summary>
    /// <param name="builder">The motion or the action.</param>
    /// <param name="key">A key of it, with <c>!</c> behind it where the value must differ.</param>
    /// <param name="word">The value as JSON writes it; empty for none.</param>
    private static bool Holds(Builder builder, string key, string word)
    {
        var value = builder.Field.Value.Get(key.TrimEnd('!'));
        var isEqual = (value.Exists ? value.GetRawText() : "") == word;
        return value.ValueKind != JsonValueKind.Object && isEqual != key.EndsWith('!');
    }
}
