using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>Makes a plain item a piece of armour.</summary>
internal static class WornArmor
{
    public static void AddTo(JsonObject item, Item piece, ItemArmor armor)
    {
        item["Armor"] = Map(
            ("ArmorSlot", armor.Slot?.ToString()),
            ("BaseDamageResistance", armor.BaseResistance),
            ("CosmeticsToHide", armor.Has(nameof(armor.Hides)) ? ItemTraits.Texts(armor.Hides) : null),
            ("DamageResistance", Modifiers(armor.Resistance, "Percent", per: 100)),
            ("StatModifiers", Modifiers(armor.Stats, "Additive", per: 1)),
            ("DamageEnhancement", Modifiers(armor.Damage, "Multiplicative", per: 100)),
            ("DamageClassEnhancement", Modifiers(armor.ClassDamage, "Multiplicative", per: 100))
        );
        if (armor.Equips ?? piece is { ParentId: null, Bare: false })
        {
            item.Patch(Map(("Interactions", Equipping())));
        }

        if (!piece.Has(nameof(piece.MaxStack)))
        {
            // The game then lets armour stack to one.
            item.Remove("MaxStack");
        }
    }

    public static JsonObject Equipping() =>
        Map(
            ("Primary", ItemParts.Chain(Map(("Type", "EquipItem")))),
            ("Secondary", ItemParts.Chain(Map(("Type", "EquipItem"))))
        );

    private static JsonObject? Modifiers(IReadOnlyDictionary<string, double> amounts, string calculation, int per)
    {
        JsonObject modifiers = [];
        foreach (var (name, amount) in amounts)
        {
            modifiers[name] = List(Map(("Amount", Math.Round(amount / per, 10)), ("CalculationType", calculation)));
        }

        return modifiers.Count == 0 ? null : modifiers;
    }
}
