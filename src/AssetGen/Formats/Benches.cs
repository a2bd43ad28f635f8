namespace AssetGen.Formats;

/// <summary>What a recipe must know of a bench.</summary>
/// <param name="Id">As recipes name it.</param>
/// <param name="Type">Crafting, Processing, StructuralCrafting or DiagramCrafting.</param>
/// <param name="Tiers">How many tiers it is known to have.</param>
/// <param name="Categories">Its tabs; a processing bench has none.</param>
internal sealed record BenchFacts(string Id, string Type, int Tiers, IReadOnlyList<string> Categories)
{
    public const string Crafting = "Crafting";
    public const string Processing = "Processing";

    /// <summary>What a definition may call it.</summary>
    public string? ShortName { get; init; }

    /// <summary>The game has more tiers than are known here, so a higher one is no certain fault.</summary>
    public bool HasMoreTiers { get; init; }

    /// <summary>The game has more categories than are known here.</summary>
    public bool HasMoreCategories { get; init; }

    /// <summary>How many different inputs it holds at each tier; empty where that is not limited or not known.</summary>
    public IReadOnlyList<int> InputSlots { get; init; } = [];
}

/// <summary>The game's own benches.</summary>
internal static class Benches
{
    private const string Crafting = BenchFacts.Crafting;
    private const string Processing = BenchFacts.Processing;

    public static IReadOnlyList<BenchFacts> All { get; } =
    [
        new("Fieldcraft", Crafting, 1, ["Tools"]),
        new("Workbench", Crafting, 3, Tabs("Workbench_", "Survival Tools Crafting Tinkering")),
        new("Weapon_Bench", Crafting, 3, Tabs("Weapon_", "Sword Mace Battleaxe Daggers Bow")) { ShortName = "weapon" },
        new("Armor_Bench", Crafting, 3, [.. Tabs("Armor_", "Head Chest Hands Legs"), "Weapon_Shield"])
        {
            ShortName = "armor",
        },
        new("Alchemybench", Crafting, 2, Tabs("Alchemy_", "Potions Potions_Misc Bombs"))
        {
            ShortName = "alchemy",
            HasMoreTiers = true,
        },
        new("Arcanebench", Crafting, 1, Tabs("Arcane_", "Portals Misc")) { ShortName = "arcane" },
        new("Cookingbench", Crafting, 1, Tabs("", "Prepared Baked Ingredients")) { ShortName = "cooking" },
        new("Farmingbench", Crafting, 9, Tabs("", "Farming Seeds Saplings Essence Planters Decorative"))
        {
            ShortName = "farming",
            HasMoreTiers = true,
        },
        new(
            "Furniture_Bench",
            Crafting,
            1,
            Tabs("Furniture_", "Storage Beds Lighting Pottery Textiles Village_Walls Misc Seasonal")
        )
        {
            ShortName = "furniture",
        },
        new("Loombench", Crafting, 1, ["All"]) { ShortName = "loom" },
        new("Furnace", Processing, 2, []) { InputSlots = [2, 3] },
        new("Tannery", Processing, 2, []),
        new("Campfire", Processing, 1, []),
        new("Salvagebench", Processing, 1, []) { ShortName = "salvage" },
        new(
            "Builders",
            "StructuralCrafting",
            1,
            Tabs("", "WoodPlanks Bricks Decorative Ornate Smooth Stairs HalfSlab Beam Roof Pillar Wall Door")
        )
        {
            HasMoreCategories = true,
        },
        new("Armory", "DiagramCrafting", 1, ["Weapons", "Armor"]) { HasMoreCategories = true },
    ];

    /// <summary>By id or short name, whatever the case.</summary>
    public static BenchFacts? Find(this IEnumerable<BenchFacts> benches, string name) =>
        benches.FirstOrDefault(bench =>
            name.Equals(bench.Id, StringComparison.OrdinalIgnoreCase)
            || name.Equals(bench.ShortName, StringComparison.OrdinalIgnoreCase)
        );

    private static string[] Tabs(string prefix, string names) => [.. names.Split(' ').Select(name => prefix + name)];
}
