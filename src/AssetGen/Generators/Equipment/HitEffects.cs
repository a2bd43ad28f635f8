using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Content;
using AssetGen.Generators.Effects;
using AssetGen.Generators.Texts;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Equipment;

/// <summary>
/// A weapon's <c>onHit</c>. The effects go in each hit's <c>Next</c>, which the server runs only where the hit was neither
/// blocked nor cancelled. A step after the hit would also reach a player who cannot be harmed.
/// </summary>
internal static class HitEffects
{
    private const string Next = "Next";

    /// <summary>No model has a part of this name, and it sorts before the parts that models do have.</summary>
    private const string UnusedPart = "AssetGen_Unused";

    /// <summary>The line for the weapon's tooltip; null where it applies nothing.</summary>
    public static Phrase? Describe(ProjectContext project, GearPiece piece, GearFacts facts)
    {
        if (facts.Attacks is [] || EffectNames.Join(project, piece.OnHit) is not { } names)
        {
            return null;
        }

        // The server runs no interaction when a thrown spear hits.
        return facts.Attacks.Any(attack => attack.Launches is not null)
            ? Phrase.Pattern("onStab.description", "Applies <b>{0}</b> with a stab", names)
            : Phrase.Pattern("onHit.description", "Applies <b>{0}</b> on hit", names);
    }

    /// <summary>Warns where the manifest admits a version that lacks a step which the weapon's attacks name.</summary>
    public static void CheckVersions(
        ProjectContext project,
        GearPiece piece,
        GearFacts facts,
        JsonObject weapon,
        Func<TargetGame, GearFacts> factsIn
    )
    {
        if (piece.OnHit is [] || facts.AfterHit is not { } after)
        {
            return;
        }

        // A parent's own steps take the place of the usual ones, so only what was written counts.
        var named = weapon
            .AllObjects()
            .SelectMany(map => map["Interactions"] as JsonArray ?? [])
            .Select(step => step.AsText())
            .Intersect(after.Runs)
            .ToList();
        project.ReportUnserved(
            piece.PositionOf(nameof(piece.OnHit)),
            "what 'onHit' writes",
            other => !named.Except(factsIn(other).AfterHit?.Runs ?? []).Any(),
            Codes.HitNeedsNewerGame
        );
    }

    /// <summary>An entry of <c>actions</c> replaces a whole attack, and with it the effects that the tooltip promises.</summary>
    public static void ReportReplaced(DiagnosticBag diagnostics, GearPiece piece, GearFacts facts)
    {
        if (piece.OnHit is not [var effect, ..])
        {
            return;
        }

        foreach (var attack in facts.Attacks.Where(attack => attack.Launches is null))
        {
            if (
                piece.Actions.TryGetValue(attack.Name, out var action)
                && action.Use is null
                && action.Steps.All(step => step.Next is null)
            )
            {
                diagnostics.Report(
                    Codes.KeyWithoutEffect,
                    piece.PositionOf(nameof(piece.Actions)),
                    $"'onHit' has no effect on '{attack.Name}', which 'actions' replaces",
                    $"Give its hit 'next: {{ effect: {effect}, on: Target }}'. To change only its damage, use 'attacks'."
                );
            }
        }
    }

    /// <summary>The step of an attack's chain that does its damage; null where none can be seen to.</summary>
    public static JsonObject? FindHit(JsonObject chain, Attack attack) =>
        WeaponMoves.FindStep(chain, attack.Parent)
        ?? (chain["Interactions"] as JsonArray)
            ?.OfType<JsonObject>()
            .FirstOrDefault(step => step.ContainsKey("DamageCalculator"));

    public static void AddTo(JsonObject hit, IReadOnlyList<string> effects, AfterHit? usual)
    {
        // A child's Next replaces its parent's, which would lose the red flash and, in 0.7, the stun.
        IEnumerable<JsonNode?> before = hit[Next] is { } own ? [own.DeepClone()] : Steps(usual);
        hit[Next] = Serial(before, effects);

        // Any other hit from behind or on a part falls back on the Next above.
        var angled = hit["AngledDamage"] as JsonArray ?? [];
        var parts = hit[WeaponMoves.TargetedDamage] as JsonObject ?? [];
        foreach (var special in angled.Concat(parts.Select(part => part.Value)).OfType<JsonObject>())
        {
            if (special[Next] is { } next)
            {
                special[Next] = Serial([next.DeepClone()], effects);
            }
        }

        // The server numbers the parts by name from 0, and takes that number for the branch to run: 0 is Failed and 1 is
        // Next. So a hit on the only part reaches Next only if another part comes before it.
        if (parts.Count == 1)
        {
            parts[UnusedPart] = Map(("DamageEffects", new JsonObject()));
        }
    }

    private static JsonObject Serial(IEnumerable<JsonNode?> before, IReadOnlyList<string> effects) =>
        Map(("Type", "Serial"), ("Interactions", List([.. before, .. effects.Distinct().Select(Apply)])));

    private static IEnumerable<JsonNode?> Steps(AfterHit? after) =>
        after is null
            ? []
            : [.. after.Runs.Select(id => (JsonNode)id), .. after.Applies.Select(Apply), .. after.Clears.Select(Clear)];

    private static JsonObject Apply(string effect) =>
        Map(("Type", "ApplyEffect"), ("EffectId", effect), ("Entity", "Target"));

    private static JsonObject Clear(string effect) =>
        Map(("Type", "ClearEntityEffect"), ("EntityEffectId", effect), ("Entity", "Target"));
}
