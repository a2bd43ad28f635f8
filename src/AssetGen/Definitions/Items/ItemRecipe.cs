using System.ComponentModel;
using System.Runtime.CompilerServices;
using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>The recipe of the item that it belongs to.</summary>
[CollectionBuilder(typeof(ItemRecipe), nameof(Create))]
public sealed record ItemRecipe : Options
{
    /// <summary>The ingredients, each as <c>Id</c>, <c>3x Id</c>, <c>$ResourceType</c> or <c>#Tag</c>.</summary>
    [Key(Shorthand = true, Alias = "inputs", Format = TextFormat.Ingredient)]
    public IReadOnlyList<string> Input
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>How many of the item it gives.</summary>
    [Key(Min = 1)]
    public int Quantity
    {
        get => Get(1);
        init => Put(value);
    }

    /// <summary>The bench, named as in <c>recipes</c>; by default the parent's, or the game's bench for such an item.</summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.Bench)]
    public string? Bench
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The bench's tabs that list it.</summary>
    [Key(Alias = "categories")]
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

    /// <summary>Seconds at the bench.</summary>
    [Key(Min = 0)]
    public double? Time
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Whether a player must have learned it.</summary>
    public bool? NeedsKnowledge
    {
        get => Get<bool?>(null);
        init => Put(value);
    }

    /// <summary>The level of memories that the world must have reached.</summary>
    [Key(Min = 1)]
    public int? MemoriesLevel
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>Writes it inside the item's file, as the game's own are, and not as a file of its own.</summary>
    public bool Inline
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>All that it gives, the item too, where that is more than the item: <c>[Cheese, Container_Bucket]</c>.</summary>
    [Key(Format = TextFormat.Item)]
    public IReadOnlyList<string> Output
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>In an inline recipe, further benches that offer it.</summary>
    public IReadOnlyList<RecipeBench> AlsoAt
    {
        get => GetList<RecipeBench>();
        init => Put(value);
    }

    /// <summary>In an inline recipe, the type of the bench, where it is another mod's.</summary>
    [Key(Choices = ["Crafting", "Processing", "DiagramCrafting", "StructuralCrafting"])]
    public string? BenchType
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Writes it inline and just as it is given: no usual bench or time, no completed names, and no count of 1.</summary>
    public bool Bare
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>A recipe from one ingredient, such as <c>2x Ore_Iron</c>.</summary>
    public static implicit operator ItemRecipe(string input) => [input];

    /// <summary><c>true</c> for a recipe with the usual options, and <c>false</c> for none.</summary>
    public static implicit operator ItemRecipe(bool isOn) => new() { IsOff = !isOn };

    /// <summary>Lets a list of ingredients stand for the recipe.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static ItemRecipe Create(ReadOnlySpan<string> input) => new() { Input = input.ToArray() };

    /// <summary>The ingredients. The compiler learns from this what a list that stands for a recipe holds.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public IEnumerator<string> GetEnumerator() => Input.GetEnumerator();
}
