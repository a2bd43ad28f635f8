using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>An ingot, smelted from an ore or a dust of the same id.</summary>
public sealed record Ingot : TintedItem
{
    /// <summary>A part of a <see cref="Metal"/>, or defaults: the id and the colour come from elsewhere.</summary>
    public Ingot() { }

    /// <summary>An ingot of its own.</summary>
    public Ingot(string id, string color) => (Id, Color) = (id, color);

    /// <summary>Seconds in the furnace.</summary>
    [Key(Min = 0)]
    public double Time
    {
        get => Get(14.0);
        init => Put(value);
    }

    /// <summary>
    /// Changes its recipes from the ore and the dust, or with <c>input</c> replaces both; <c>false</c> for none.
    /// </summary>
    public ItemRecipe? Recipe
    {
        get => Get<ItemRecipe?>(null);
        init => Put(value);
    }
}
