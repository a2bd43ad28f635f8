using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Npcs;

namespace AssetGen.Checks.Npcs;

/// <summary>A motion or an action that works on a target gets it from the sensor of its own instruction.</summary>
internal static class SensorTargets
{
    /// <summary>The kinds of target that a sensor gives; null where it holds a sensor that is not known.</summary>
    /// <param name="sensor">Null for an instruction without one.</param>
    /// <param name="site">Where it stands, to look into the components that it refers to; null to leave them unread.</param>
    public static List<string>? Of(Builder? sensor, RoleSite? site = null)
    {
        List<string> targets = [];
        foreach (var part in sensor?.AndParts().Where(part => part.Kind == "Sensor") ?? [])
        {
            if ((part.Facts?.Gives.ToList() ?? OfComponent(part, site)) is not { } given)
            {
                return null;
            }

            targets.AddRange(given);
        }

        return targets;
    }

    /// <summary>Within one file, where the server checks it whether or not the builder is switched on.</summary>
    public static void Check(Builder builder, List<string> targets)
    {
        if (Lacks(builder, targets) is { } facts)
        {
            builder.Place.Report(Codes.MissingTarget, Fault(builder, facts), Cure(builder, facts), cause: builder.Type);
        }
    }

    /// <summary>Within a whole role, where the sensor or the builder may be a component.</summary>
    public static void Check(Builder builder, RoleSite site)
    {
        if (
            builder.Facts?.Needs is [_, ..]
            && site.Instruction is var (instruction, around)
            && Of(instruction.Sensor, around) is { } targets
            && Lacks(builder, targets) is { } facts
        )
        {
            site.Report(builder.Place, Codes.MissingTarget, Fault(builder, facts), Cure(builder, facts));
        }
    }

    /// <summary>Only one reference is followed, which also ends a cycle of them.</summary>
    private static List<string>? OfComponent(Builder part, RoleSite? site) =>
        part.Reference?.Value.Text is not null && site?.Enter(part.Field)?.File.Builders is [{ Kind: "Sensor" } content]
            ? Of(content)
            : null;

    /// <summary>The builder's facts where it needs a target that is not among these; otherwise null.</summary>
    private static BuilderFacts? Lacks(Builder builder, List<string> targets) =>
        builder.Facts is { Needs: [_, ..] needs } facts
        && !needs.Any(targets.Contains)
        && (facts.NeedsWhen?.Split('=') is not [var key, var word] || Holds(builder, key, word))
            ? facts
            : null;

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

    private static string Fault(Builder builder, BuilderFacts facts) =>
        $"{builder.Type} needs a target ({string.Join(" or ", facts.Needs)}), and no sensor of its own instruction gives one";

    private static string Cure(Builder builder, BuilderFacts facts)
    {
        var sensors = builder
            .Field.Context.Game.Builders.Where(other => other.Value.Gives.Any(facts.Needs.Contains))
            .Select(other => other.Key["Sensor.".Length..]);
        var cure = $"Give the instruction one of these sensors: {string.Join(", ", sensors)}.";
        return facts.NeedsWhen?.Split("!=") is [var key, var value] ? $"{cure} Or write \"{key}\": {value}." : cure;
    }
}
