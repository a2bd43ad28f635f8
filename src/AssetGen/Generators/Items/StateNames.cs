using AssetGen.Definitions;
using AssetGen.Diagnostics;

namespace AssetGen.Generators.Items;

/// <summary>
/// Finds slips in the names of a block's states. The game loads any name, and then the block just never changes. A name
/// may also be that of a parent's state or of another block, so only a near miss is reported.
/// </summary>
internal static class StateNames
{
    public static void ReportSlips(DiagnosticBag diagnostics, PlacedBlock placed)
    {
        string[] known = [GameForms.DefaultState, .. placed.States.Keys];
        if (placed.Joins is { } joins)
        {
            Check(joins, joins.Shapes.Values);
        }

        foreach (var stage in placed.Growth?.Stages.Values.SelectMany(stages => stages) ?? [])
        {
            Check(stage, stage.State is null ? [] : [stage.State]);
        }

        var actions = placed.States.Values.Prepend(placed).SelectMany(state => state.Interactions.Values);
        foreach (var step in actions.SelectMany(action => action.Steps))
        {
            Check(step, step.Changes.Keys.Union(step.Changes.Values));
        }

        void Check(Options holder, IEnumerable<string> names)
        {
            foreach (var name in names.Except(known))
            {
                // States often come in a numbered series, of which a parent may have the others.
                if (!char.IsAsciiDigit(name.LastOrDefault()) && Spelling.Nearest(name, known, slips: 1) is { } meant)
                {
                    diagnostics.Report(
                        Codes.UnknownState,
                        holder.Locate(name),
                        $"the block has no state '{name}'",
                        Spelling.DidYouMean(meant)
                    );
                }
            }
        }
    }
}
