using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A further bench that offers a recipe.</summary>
public sealed record RecipeBench : Options
{
    /// <summary>The bench, named as in <c>recipes</c>.</summary>
    [Key(Shorthand = true, Required = true, Format = TextFormat.Id)]
    [Names(NameSort.Bench)]
    public string? Bench
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The bench's tabs that list it.</summary>
    [Names(NameSort.BenchTab)]
    public IReadOnlyList<string> Category
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The lowest tier of the bench that offers it.</summary>
    [Key(Min = 0)]
    public int? Tier
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The type of the bench, where it is another mod's.</summary>
    [Key(Choices = ["Crafting", "Processing", "DiagramCrafting", "StructuralCrafting"])]
    public string? BenchType
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Lets the value of <c>bench</c> stand for the whole.</summary>
    public static implicit operator RecipeBench(string bench) => new() { Bench = bench };
}
