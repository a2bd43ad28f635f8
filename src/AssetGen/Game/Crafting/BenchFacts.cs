namespace AssetGen.Game.Crafting;

/// <summary>What a recipe must know of a bench.</summary>
/// <param name="Id">As recipes name it.</param>
/// <param name="Type">Crafting, Processing, StructuralCrafting or DiagramCrafting.</param>
/// <param name="Tiers">The highest tier that it is known to reach.</param>
/// <param name="Categories">Its tabs; a processing bench has none.</param>
internal sealed record BenchFacts(string Id, string Type, int Tiers, IReadOnlyList<string> Categories)
{
    public const string Crafting = "Crafting";
    public const string Processing = "Processing";
    public const string Structural = "StructuralCrafting";

    /// <summary>What a definition may call it.</summary>
    public string? ShortName { get; init; }

    /// <summary>The game has more tiers than are known here, so a higher one is no certain fault.</summary>
    public bool HasMoreTiers { get; init; }

    /// <summary>The game has more categories than are known here.</summary>
    public bool HasMoreCategories { get; init; }

    /// <summary>How many different inputs it holds at each tier; empty where that is not limited or not known.</summary>
    public IReadOnlyList<int> InputSlots { get; init; } = [];
}

internal static class GameBenches
{
    extension(TargetGame game)
    {
        /// <summary>The game's own benches.</summary>
        public IReadOnlyList<BenchFacts> Benches => game.Once(game => game.Table("crafting/benches").ConvertAll(Read));

        /// <summary>The ids and the types of the interactions that open a bench's window.</summary>
        public List<string> BenchOpeners =>
            game.Once(game => game.Table("crafting/openers").ConvertAll(row => row["name"]));
    }

    /// <summary>By id or short name, whatever the case.</summary>
    public static BenchFacts? Find(this IEnumerable<BenchFacts> benches, string name) =>
        benches.FirstOrDefault(bench =>
            name.Equals(bench.Id, StringComparison.OrdinalIgnoreCase)
            || name.Equals(bench.ShortName, StringComparison.OrdinalIgnoreCase)
        );

    private static BenchFacts Read(Fact bench) =>
        new(bench["id"], bench["type"], bench.Whole("tiers"), bench.List("categories"))
        {
            ShortName = bench.Optional("short"),
            InputSlots = Array.ConvertAll(bench.List("slots"), int.Parse),
            HasMoreTiers = bench["more"] == "tiers",
            HasMoreCategories = bench["more"] == "categories",
        };
}
