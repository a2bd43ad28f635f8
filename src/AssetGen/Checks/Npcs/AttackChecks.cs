using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Checks.Npcs;

/// <summary>The server takes a root interaction as a creature's attack only with certain tags, and without certain steps.</summary>
internal sealed class AttackChecks(CheckContext context)
{
    private const string AttackTag = "Attack";

    private static readonly string[] AttackKinds = ["Melee", "Ranged", "Block"];

    private readonly Dictionary<Asset, Fault?> faults = [];

    /// <summary>The key by which a builder names an attack; null for a builder that names none.</summary>
    public static Field? AttackOf(Builder builder) =>
        builder.Has("attack") ? builder.Field["Attack"]
        : builder.Has("sequence") ? builder.Field["Sequence"]
        : null;

    /// <param name="attack">A value that names a root interaction.</param>
    /// <param name="isCertain">False where the role may not use the value.</param>
    public void Check(in Field attack, bool isCertain)
    {
        if (attack.Value.Text is not { } id || context.Assets.Find(AttackChain.RootType, id) is not { } root)
        {
            return;
        }

        if (!faults.TryGetValue(root, out var fault))
        {
            faults[root] = fault = root.File is null && context.MayBePatchedIn(id) ? null : FindFault(root);
        }

        if (fault is not null)
        {
            attack.Report(
                isCertain ? Codes.UnfitAttack : Codes.LikelyRefused,
                $"'{id}' cannot be a creature's attack, since {fault.Reason}",
                fault.Cure
            );
        }
    }

    private Fault? FindFault(Asset root)
    {
        var chain = new AttackChain(root, context);
        if (chain.Root.IsWhole && !chain.Root.HasTag(AttackTag))
        {
            return new(
                $"it has no tag '{AttackTag}'",
                $"Add \"Tags\": {{ \"{AttackTag}\": [\"Melee\"] }} to the root interaction, or \"Ranged\" or \"Block\"."
            );
        }

        if (Array.FindAll(AttackKinds, kind => chain.Root.HasTag(AttackTag, kind)) is [var first, var second, ..])
        {
            return new($"it is tagged as both {first} and {second}", "Keep one. A parent's tags count too.");
        }

        if (chain.RefusedType is { } type)
        {
            return new($"it holds a {type} step", "Give the creature a root interaction without that step.");
        }

        return chain.AimingSteps > 1
            ? new(
                $"{chain.AimingSteps} of its steps have the tag '{AttackChain.AimingTag}'",
                "Keep the tag on the one step that the creature aims by."
            )
            : null;
    }

    private sealed record Fault(string Reason, string Cure);
}
