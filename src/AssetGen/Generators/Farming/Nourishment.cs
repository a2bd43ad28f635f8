using System.Globalization;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Game;
using AssetGen.Generators.Effects;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Farming;

/// <summary>What eating or drinking an item does.</summary>
/// <param name="Heals">A percentage of health.</param>
/// <param name="Effects">The ids of effects.</param>
internal sealed record Nourishment(double? Heals, IReadOnlyList<string> Effects)
{
    /// <summary>A line for the healing and one for the effects; null where it does neither.</summary>
    public Phrase? Describe(ProjectContext project)
    {
        var healing = Heals is { } share
            ? Phrase.Pattern(
                "heals.description",
                "Restores <b>{0}%</b> of health",
                new Phrase(share.ToString(CultureInfo.InvariantCulture))
            )
            : null;
        if (EffectNames.Join(project, Effects) is not { } names)
        {
            return healing;
        }

        var applying = Phrase.Pattern("effects.description", "Applies <b>{0}</b>", names);
        return healing is null ? applying : Phrase.Pattern("lines", "{0}\n{1}", healing, applying);
    }

    /// <summary>Adds the effect that heals, and gives the item's variable <c>Effect</c>; null where its parent's holds.</summary>
    public JsonObject? AddTo(GeneratorContext context, Definition owner, string itemId)
    {
        List<string> applied = [.. Effects];
        if (Heals is { } share)
        {
            // With no cooldown, the game applies an effect's figures once.
            var healing = Map(
                ("StatModifiers", Map(("Health", share))),
                ("ValueType", "Percent"),
                ("OverlapBehavior", "Overwrite"),
                ("Duration", 0.1),
                ("DamageCalculatorCooldown", 0)
            );
            applied.Insert(0, $"{itemId}_Heal");
            context.AddAsset(AssetFolders.Effects, $"Food/{applied[0]}", healing, owner.Without(nameof(owner.Set)));
        }

        return applied is []
            ? null
            : ItemParts.Chain([.. applied.Select(effect => Map(("Type", "ApplyEffect"), ("EffectId", effect)))]);
    }
}
