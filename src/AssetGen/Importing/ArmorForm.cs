using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Generators.Items;
using static AssetGen.Formats.GameJson;
using static AssetGen.Importing.OwnValues;

namespace AssetGen.Importing;

/// <summary>An item's <c>Armor</c> in the keys of <c>armor</c>.</summary>
internal static class ArmorForm
{
    /// <summary>Null unless every part can be said, since the key replaces them all.</summary>
    public static JsonNode? Of(JsonElement armor)
    {
        var said = Map(
            ("slot", Choice<ArmorSlot>(armor.Get("ArmorSlot"))),
            ("hides", Texts(armor.Get("CosmeticsToHide"))),
            ("baseResistance", Number(armor.Get("BaseDamageResistance"), least: 0)),
            ("resistance", Modifiers(armor.Get("DamageResistance"), "Percent", per: 100)),
            ("stats", Modifiers(armor.Get("StatModifiers"), "Additive", per: 1)),
            ("damage", Modifiers(armor.Get("DamageEnhancement"), "Multiplicative", per: 100)),
            ("classDamage", Modifiers(armor.Get("DamageClassEnhancement"), "Multiplicative", per: 100))
        );
        return said["slot"] is not null && said.Count == armor.GetPropertyCount() ? said : null;
    }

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
