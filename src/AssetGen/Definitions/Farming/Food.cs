using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>Something to eat or drink, which can also be set down as a block.</summary>
public sealed record Food : CraftedItem
{
    /// <summary>A food whose colour or texture is still to be given.</summary>
    public Food(string id) => Id = id;

    /// <summary>A food in a colour.</summary>
    public Food(string id, string color) => (Id, Color) = (id, color);

    /// <summary>Sets its built-in model, its bench, and whether it is eaten or drunk.</summary>
    public FoodForm Form
    {
        get => Get(FoodForm.Pie);
        init => Put(value);
    }

    /// <summary>The percentage of health that it restores at once.</summary>
    [Key(Min = 0.1, Max = 100)]
    public double? Heals
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The ids of effects that it applies, the pack's or the game's.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("EntityEffect")]
    public IReadOnlyList<string> Effects
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Multiplies the size that it has by default where it is placed.</summary>
    [Key(Min = 0.01, Max = 16)]
    public double Scale
    {
        get => Get(1.0);
        init => Put(value);
    }
}

/// <summary>What a food looks like, and the part of it that takes the colour.</summary>
public enum FoodForm
{
    /// <summary>The filling under a lattice.</summary>
    Pie,

    /// <summary>The whole crust.</summary>
    Loaf,

    /// <summary>What is in a wooden bowl.</summary>
    Stew,

    /// <summary>What is in a bottle.</summary>
    Drink,
}
