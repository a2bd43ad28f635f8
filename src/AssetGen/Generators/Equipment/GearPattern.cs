using AssetGen.Definitions;

namespace AssetGen.Generators.Equipment;

/// <summary>What one piece is in every material. Its figures are those of the game's iron piece.</summary>
/// <param name="Noun">The last word of its name.</param>
/// <param name="Parent">The game's item that gives it its animations and interactions.</param>
/// <param name="Durability">At the tier of iron.</param>
/// <param name="Bars">How many ingots it takes.</param>
/// <param name="Leather">How much light leather it takes.</param>
/// <param name="IconRotation">The view that shows the built-in model best.</param>
internal sealed record GearPattern(
    string Noun,
    string Parent,
    int Durability,
    int Bars,
    int Leather,
    (int X, int Y, int Z) IconRotation
)
{
    public static GearPattern Of(GearSlot slot) =>
        slot switch
        {
            GearSlot.Pickaxe => new("Pickaxe", "Tool_Pickaxe_Crude", 250, 5, 2, (45, 75, 0)),
            GearSlot.Hatchet => new("Hatchet", "Tool_Hatchet_Crude", 250, 5, 2, (45, 75, 0)),
            GearSlot.Shovel => new("Shovel", "Tool_Shovel_Crude", 250, 6, 3, (0, 20, -45)),
            GearSlot.Sword => new("Sword", "Template_Weapon_Sword", 120, 6, 3, (45, 75, 0)),
            GearSlot.Head => new("Helm", "Armor_Iron_Head", 100, 9, 4, (15, 30, 8)),
            GearSlot.Chest => new("Cuirass", "Armor_Iron_Chest", 100, 16, 7, (15, 30, 8)),
            GearSlot.Hands => new("Gauntlets", "Armor_Iron_Hands", 100, 7, 3, (200, 70, -10)),
            _ => new("Greaves", "Armor_Iron_Legs", 100, 13, 6, (8, 15, 2)),
        };
}
