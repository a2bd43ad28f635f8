using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Checks.Npcs;

/// <summary>
/// The game refuses a role or a component that sets a state which it never senses, or senses one that it never sets.
/// </summary>
internal sealed class RoleStates(RoleFile role, CheckContext context)
{
    private readonly StateUses uses = new(role);

    /// <summary>A plugin's own actions and sensors may take states too, so with one the fault is not certain.</summary>
    private Code Code => context.MayBeExtended ? Codes.Inconsistent : Codes.UnmatchedState;

    public static void Check(RoleFile role, CheckContext context)
    {
        if (role.Asset.Root.Get("Type").Text is "Generic" or "Abstract" or "Component")
        {
            new RoleStates(role, context).Check();
        }
    }

    private void Check()
    {
        if (uses.Sensed.Count == 0 && uses.Set.Count <= 1)
        {
            return;
        }

        foreach (var use in FindUnmatched(uses.Required, [.. uses.Set, .. uses.Sensed]))
        {
            Report(
                use,
                $"{(use.Key == "BusyStates" ? "'BusyStates'" : "a transition")} names the state '{use.Name}', which the role does not have",
                Suggest(use, uses.Set) ?? "Remove it from the list."
            );
        }

        foreach (var use in FindUnmatched(uses.Set, uses.Sensed))
        {
            if (role.IsComponent && use.Key is "ParentState" or "_ExportStates")
            {
                Report(
                    use,
                    $"the state '{use.Name}' is set, and the component does not import it",
                    Suggest(use, uses.Sensed) ?? "Add it to '_ImportStates' in the component's 'Parameters'."
                );
            }
            else
            {
                Report(
                    use,
                    $"the state '{use.Name}' is set, and no State sensor has it",
                    Suggest(use, uses.Sensed) ?? "Add an instruction whose sensor is that state."
                );
            }
        }

        foreach (var use in FindUnmatched(uses.Sensed, uses.Set))
        {
            if (use.Key == "_ImportStates")
            {
                Report(
                    use,
                    $"the state '{use.Name}' is imported, and nothing sets it",
                    Suggest(use, uses.Set)
                        ?? "Set it with a ParentState action, or remove it here and from each '_ExportStates'."
                );
            }
            else
            {
                Report(
                    use,
                    $"the state '{use.Name}' has a sensor, and nothing sets it",
                    Suggest(use, uses.Set)
                        ?? "Set it with a State action, or give the sensor \"IgnoreMissingSetState\": true."
                );
            }
        }
    }

    /// <summary>Gives the first use of each name that has no partner. A missing main state hides its sub-states.</summary>
    private IEnumerable<StateUse> FindUnmatched(List<StateUse> wanted, List<StateUse> partners)
    {
        var mains = partners.Select(partner => partner.Main).ToHashSet();
        var mainsBySub = partners.ToLookup(partner => partner.Sub, partner => partner.Main);
        HashSet<string> seen = [];
        foreach (var use in wanted)
        {
            var lacksMain = use.Main != "" && !mains.Contains(use.Main);

            // Which main state is around '.Calm' is not worked out, so it may be the partner of any 'X.Calm'.
            var lacksSub =
                use.Sub != "" && !mainsBySub[use.Sub].Any(main => main == use.Main || main == "" || use.Main == "");
            var missing = lacksMain ? use with { Sub = "" } : use;
            if ((lacksMain || lacksSub) && seen.Add(missing.Name) && !MayComeFromPlugin(missing))
            {
                yield return missing;
            }
        }
    }

    /// <summary>A state that a plugin sets while the game runs does not count, but one that its builder reads may.</summary>
    private bool MayComeFromPlugin(StateUse use)
    {
        var word = use.Sub == "" ? use.Main : use.Sub;
        return context.MayBeExtended
            && role.Builders.SelectMany(builder => builder.AndParts())
                .Any(part => IsPlugins(part) && part.Field.Value.GetRawText().Contains(word, StringComparison.Ordinal));
    }

    private bool IsPlugins(Builder part) =>
        part is { Kind: "Action" or "Sensor" or "BodyMotion" or "HeadMotion", Type: not "" }
        && context.Assets.Shapes.Find($"Npc.{part.Kind}").FormOf(part.Type) is null;

    private static string? Suggest(StateUse use, List<StateUse> known) =>
        Spelling.DidYouMean(
            use.Name,
            known.Select(other => use.Sub == "" ? other.Main : other.Name).Where(name => name != "").Distinct()
        );

    private void Report(StateUse use, string message, string hint) =>
        context.Diagnostics.Report(Code, role.Asset.PositionOf(use.Place), message, hint);
}
