using System.Text.Json;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;

namespace AssetGen.Checks.Npcs;

/// <summary>The changes of state that one entry of a role's <c>StateTransitions</c> lists.</summary>
internal static class TransitionChecks
{
    /// <summary>Each entry is compared with every earlier one, and no real transition has a tenth as many.</summary>
    private const int MostCompared = 200;

    public static void CheckEnds(in Field transition)
    {
        foreach (var edge in transition.Value.Get("States").Items)
        {
            var from = Names(edge, "From");
            foreach (var to in edge.Get("To").Items.Where(to => to.Text is { } name && from.Contains(name)))
            {
                (transition with { Value = to }).Report(
                    Codes.Contradiction,
                    $"a transition cannot lead from '{to}' to itself",
                    "Remove the state from 'From' or from 'To'."
                );
            }
        }
    }

    public static void CheckRepeats(in Field transition)
    {
        List<JsonElement> earlier = [];
        foreach (var edge in transition.Value.Get("States").Items.Take(MostCompared))
        {
            if (edge.Get("Enabled").Exists || edge.Get("Reference").Exists)
            {
                continue;
            }

            foreach (var other in earlier)
            {
                if (Shared(edge, other, "From") is { } from && Shared(edge, other, "To") is { } to)
                {
                    (transition with { Value = edge }).Report(
                        Codes.RepeatedEntry,
                        $"this transition has the change from {from} to {to} twice",
                        "Remove it from one of the entries of 'States'. An empty list stands for every state."
                    );
                    return;
                }
            }

            earlier.Add(edge);
        }
    }

    /// <summary>A state that both edges have at one end, in words; null where there is none.</summary>
    private static string? Shared(JsonElement edge, JsonElement other, string end)
    {
        if (edge.Get(end).ValueKind != JsonValueKind.Array || other.Get(end).ValueKind != JsonValueKind.Array)
        {
            return null;
        }

        var (ours, theirs) = (Names(edge, end), Names(other, end));
        if (ours.Count == 0 && theirs.Count == 0)
        {
            return "any state";
        }

        var shared = ours.Count == 0 || theirs.Count == 0 ? ours.Union(theirs) : ours.Intersect(theirs);
        return shared.Select(name => $"'{name}'").FirstOrDefault();
    }

    private static HashSet<string> Names(JsonElement edge, string end) =>
        [.. edge.Get(end).Items.Select(name => name.Text).OfType<string>()];
}
