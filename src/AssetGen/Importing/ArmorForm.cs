using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Formats;
using AssetGen.Generators.Items;
using static AssetGen.Formats.GameJson;
using static AssetGen.Importing.OwnValues;

namespace AssetGen.Importing;

/// <summary>An item's <c>Armor</c> in the keys of <c>armor</c>.</summary>
internal static class ArmorForm
{
    /// <summary>The game's keys beside the slot, each with its own key and the way to say its value.</summary>
    public static IEnumerable<(string GameKey, string OwnKey, Func<JsonElement, JsonNode?> Convert)> Parts =>
        [
            ("CosmeticsToHide", "hides", Texts),
            ("BaseDamageResistance", "baseResistance", value => Number(value, least: 0)),
            ("DamageResistance", "resistance", value => Modifiers(value, "Percent", per: 100)),
            ("StatModifiers", "stats", value => Modifiers(value, "Additive", per: 1)),
            ("DamageEnhancement", "damage", value => Modifiers(value, "Multiplicative", per: 100)),
            ("DamageClassEnhancement", "classDamage", value => Modifiers(value, "Multiplicative", per: 100)),
        ];

    public static JsonNode? Equips(JsonElement interactions) =>
        JsonNode.DeepEquals(interactions.ToNode(), WornArmor.Equipping()) ? true : null;

    private static JsonObject? Modifiers(JsonElement byName, string calculation, int per)
    {
        return byName.Properties.Any() ? MapOf(byName, AmountOf) : null;

        JsonNode? AmountOf(JsonElement modifiers) =>
            modifiers.Items.ToList() is [var only]
            && HasOnly(only, "Amount", "CalculationType")
            && only.Get("CalculationType").Text == calculation
            && only.Get("Amount").Number is { } amount
            && Math.Abs(amount) < int.MaxValue
                ? Math.Round(amount * per, 8)
                : null;
    }
}
