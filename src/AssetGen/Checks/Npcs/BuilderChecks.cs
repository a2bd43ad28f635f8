using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Checks.Npcs;

/// <summary>
/// What the server asks of each builder as it reads a file. These rules hold whether or not the builder is switched on,
/// and whether or not any role uses the file.
/// </summary>
internal sealed class BuilderChecks(RoleFile file)
{
    public void Check()
    {
        foreach (var builder in file.Builders)
        {
            Check(builder, new Surround(Place: null, Targets: null, IsInSelfSensor: false));
        }
    }

    private static void CheckPlace(Builder builder, string place)
    {
        if (builder.Facts?.Places is [_, ..] places && !places.Contains(place))
        {
            builder.Place.Report(
                Codes.Contradiction,
                $"{builder.Type} cannot stand in a role's '{place}'",
                $"Move it to an instruction under {string.Join(" or ", places.Select(key => $"'{key}'"))}.",
                cause: builder.Type
            );
        }
        else if (builder.Has("inComponent"))
        {
            builder.Place.Report(
                Codes.Contradiction,
                $"{builder.Type} can stand only in a component",
                "A role sets its own states with the action State.",
                cause: builder.Type
            );
        }
    }

    private void Check(Builder builder, Surround around)
    {
        if (around.Place is { } place)
        {
            CheckPlace(builder, place);
        }

        if (around.Targets is { } targets)
        {
            SensorTargets.Check(builder, targets);
        }

        ComponentChecks.CheckInterfaces(builder);
        CheckOwnRules(builder, around);
        var inner = builder.Kind switch
        {
            "Instruction" => around with { Targets = SensorTargets.Of(builder.Sensor) },
            "StateTransition" => around with { Targets = [] },
            "Sensor" => around with { IsInSelfSensor = builder.Type == "Self" },
            _ => around,
        };
        foreach (var part in builder.Parts)
        {
            Check(part, builder.Kind == "Role" ? inner with { Place = part.Field.Key } : inner);
        }
    }

    private void CheckOwnRules(Builder builder, Surround around)
    {
        var field = builder.Field;
        if (AttackChecks.AttackOf(builder) is { } attack)
        {
            field.Context.Roles.Attacks.Check(attack, isCertain: true);
        }
        else if (builder.Has("state"))
        {
            CheckState(field["State"]);
        }
        else if (builder.Has("marker"))
        {
            SpawnChecks.CheckTriggered(field["SpawnMarker"]);
        }
        else if (builder.Kind == "StateTransition")
        {
            TransitionChecks.CheckEnds(field);
        }
        else if (builder.Has("force") && field.Value.Get("Force").IsTrue)
        {
            field["Force"]
                .Report(
                    Codes.FailsInPlay,
                    "'Force' removes the creature in the middle of its own tick, which can crash the world",
                    "Leave 'Force' out: the creature then despawns once its animation has played."
                );
        }
        else if (builder.Has("notSelf") && around is { IsInSelfSensor: true, Place: not null })
        {
            builder.Place.Report(
                Codes.Contradiction,
                $"the filter {builder.Type} compares the creature with another, so a Self sensor cannot have it",
                "Give it to a Target, Mob or Player sensor.",
                cause: builder.Type
            );
        }
    }

    /// <summary>A component has only states of its own, and reaches its role's through <c>_ImportStates</c>.</summary>
    private void CheckState(in Field state)
    {
        if (state.Value.Text is not { } name)
        {
            return;
        }

        if (name.TrimEnd('.').Split('.') is [""] or [_, _, _, ..])
        {
            state.Report(Codes.LikelyRefused, $"'{name}' is no state's name", "Write Main, Main.Sub or .Sub.");
        }
        else if (file.IsComponent && name is not ['.', ..])
        {
            state.Report(
                Codes.LikelyRefused,
                $"a component cannot name the main state '{name}'",
                "Start the name with a dot for a state of the component, or set the role's with ParentState."
            );
        }
        else if (file.IsComponent && !file.Asset.Root.Get("DefaultState").Exists)
        {
            state.Report(
                Codes.LikelyRefused,
                "a component with states of its own needs 'DefaultState'",
                "Add it at the top of the file, like \"DefaultState\": \".Default\"."
            );
        }
    }

    /// <param name="Place">The key of the role that the builder stands under; null in a component.</param>
    /// <param name="Targets">What the sensor of its instruction gives; null where that is not known.</param>
    /// <param name="IsInSelfSensor">Whether the nearest sensor around it tests the creature itself.</param>
    private sealed record Surround(string? Place, List<string>? Targets, bool IsInSelfSensor);
}
