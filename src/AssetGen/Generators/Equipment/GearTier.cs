namespace AssetGen.Generators.Equipment;

/// <summary>What a tier of gear is worth. All but <paramref name="Combat"/> follow the game's pickaxes and hatchets.</summary>
/// <param name="Quality">The id of its quality.</param>
/// <param name="Level">Its item level.</param>
/// <param name="Durability">As a multiple of iron's.</param>
/// <param name="Mining">A pickaxe's power, as a multiple of iron's.</param>
/// <param name="Chopping">A hatchet's power, as a multiple of iron's.</param>
/// <param name="Combat">Damage and protection, as a multiple of iron's.</param>
/// <param name="BenchTier">The tier of the bench that makes it.</param>
internal sealed record GearTier(
    string Quality,
    int Level,
    double Durability,
    double Mining,
    double Chopping,
    double Combat,
    int BenchTier
)
{
    public static GearTier Of(int tier) =>
        tier switch
        {
            1 => new("Common", 5, 0.6, 0.5, 0.5, 0.6, 1),
            2 => new("Common", 12, 0.8, 0.7, 2.0 / 3, 0.8, 1),
            3 => new("Uncommon", 20, 1, 1, 1, 1, 1),
            4 => new("Rare", 30, 1.3, 1, 5.0 / 3, 1.25, 2),
            5 => new("Rare", 40, 1.6, 2, 5.0 / 3, 1.5, 3),
            _ => new("Epic", 50, 1.6, 2, 5.0 / 3, 1.8, 3),
        };
}
