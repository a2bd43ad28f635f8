using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Equipment;

/// <summary>
/// What a piece does: the figures of the game's iron gear, times a factor. A child replaces its parent's
/// <c>Tool</c> and <c>Armor</c> whole, so they are written in full.
/// </summary>
internal static class GearFigures
{
    /// <summary>A whole set of iron stops 25% of damage, and no set may stop all of it.</summary>
    private const double MostProtection = 3.6;

    private static readonly (string Ore, double Pickaxe, double Other)[] OrePowers =
    [
        ("OreCopper", 0.5, 0.046),
        ("OreIron", 0.25, 0.042),
        ("OreSilver", 0.25, 0.042),
        ("OreGold", 0.25, 0.042),
        ("OreThorium", 0.125, 0.036),
        ("OreCobalt", 0.125, 0.036),
        ("OreAdamantite", 0.084, 0.032),
        ("OreMithril", 0.063, 0.028),
    ];

    private static readonly (string Chain, string Attack, int Damage)[] SwordAttacks =
    [
        ("Primary", "Swing_Left", 9),
        ("Primary", "Swing_Right", 10),
        ("Primary", "Swing_Down", 18),
        ("Primary", "Thrust", 26),
        ("Signature", "Vortexstrike_Spin", 19),
        ("Signature", "Vortexstrike_Stab", 56),
    ];

    public static JsonObject Of(GearSlot slot, int tier, double strength)
    {
        var figures = GearTier.Of(tier);
        var combat = figures.Combat * strength;
        return slot switch
        {
            GearSlot.Pickaxe => Pickaxe(figures.Mining * strength, tier),
            GearSlot.Hatchet => OtherTool(soils: 0.05, woods: 0.3 * figures.Chopping * strength, wear: 0.25),
            GearSlot.Shovel => OtherTool(soils: 0.5 * figures.Mining * strength, woods: 0.05, wear: 0.05),
            GearSlot.Sword => Sword(combat),
            GearSlot.Head => Armor(slot, 0.05, 9, combat, ["EarAccessory", "Ear", "Haircut", "HeadAccessory"]),
            GearSlot.Chest => Armor(slot, 0.09, 17, combat, ["Overtop", "Cape"]),
            GearSlot.Hands => Armor(slot, 0.04, 7, combat, []),
            _ => Armor(slot, 0.07, 13, combat, ["Pants", "Shoes"]),
        };
    }

    private static JsonObject Pickaxe(double factor, int tier) =>
        Tool(
            wear: 0.25,
            [
                Spec("Soils", 0.5 * factor),
                Spec("Woods", 0.05),
                Spec("Rocks", 0.5 * factor, tier),
                Spec("VolcanicRocks", 0.17 * factor),
                .. OrePowers.Select(ore => Spec(ore.Ore, ore.Pickaxe * factor)),
            ]
        );

    private static JsonObject OtherTool(double soils, double woods, double wear) =>
        Tool(
            wear,
            [
                Spec("Soils", soils),
                Spec("Woods", woods),
                Spec("Rocks", 0.05),
                Spec("VolcanicRocks", 0.017),
                .. OrePowers.Select(ore => Spec(ore.Ore, ore.Other)),
            ]
        );

    private static JsonObject Tool(double wear, JsonObject[] specs)
    {
        var loss = Map(("BlockSets", List("Stone", "Rock", "Ores", "Soil", "Wood")), ("DurabilityLossOnHit", wear));
        var all = List([Spec("SoftBlocks", 1), Spec("Benches", 0.5), .. specs]);
        return Map(("Tool", Map(("Specs", all), ("DurabilityLossBlockTypes", List(loss)))));
    }

    private static JsonObject Spec(string gatherType, double power, int? quality = null) =>
        Map(("GatherType", gatherType), ("Power", Figures.Tidy(power)), ("Quality", quality));

    private static JsonObject Sword(double factor)
    {
        var attacks = new JsonObject();
        foreach (var (chain, attack, damage) in SwordAttacks)
        {
            var hit = Map(
                ("Parent", $"Weapon_Sword_{chain}_{attack}_Damage"),
                ("DamageCalculator", Map(("BaseDamage", Map(("Physical", Whole(damage * factor))))))
            );
            attacks[$"{attack}_Damage"] = Map(("Interactions", List(hit)));
        }

        return Map(("InteractionVars", attacks), ("DurabilityLossOnHit", 0.21));
    }

    private static JsonObject Armor(GearSlot slot, double resistance, int health, double factor, string[] hidden)
    {
        var share = Figures.Tidy(resistance * Math.Min(factor, MostProtection));
        var armor = Map(
            ("ArmorSlot", slot.ToString()),
            ("BaseDamageResistance", 0),
            ("CosmeticsToHide", ListOrNull(hidden)),
            (
                "DamageResistance",
                Map(("Physical", Modifier(share, "Multiplicative")), ("Projectile", Modifier(share, "Multiplicative")))
            ),
            ("StatModifiers", Map(("Health", Modifier(Whole(health * factor), "Additive"))))
        );
        return Map(("Armor", armor));
    }

    private static JsonArray Modifier(double amount, string calculation) =>
        List(Map(("Amount", amount), ("CalculationType", calculation)));

    private static double Whole(double value) => Math.Max(1, Math.Round(value, MidpointRounding.AwayFromZero));
}
