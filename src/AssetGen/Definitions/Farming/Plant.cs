using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A plant that stands on soil. Players pick it, and can set it down again.</summary>
public sealed record Plant : CraftedItem
{
    /// <summary>A plant whose colour or texture is still to be given.</summary>
    public Plant(string id) => Id = id;

    /// <summary>A plant in a colour.</summary>
    public Plant(string id, string color) => (Id, Color) = (id, color);

    /// <summary>Sets its built-in model, its hitbox and its sounds.</summary>
    public PlantForm Form
    {
        get => Get(PlantForm.Flower);
        init => Put(value);
    }

    /// <summary>Where it grows by itself; by default nowhere.</summary>
    [Key(Partial = true)]
    public WildGrowth? Wild
    {
        get => Get<WildGrowth?>(null);
        init => Put(value);
    }
}

/// <summary>What a plant looks like, and the part of it that takes the colour.</summary>
public enum PlantForm
{
    /// <summary>The petals of three blooms.</summary>
    Flower,

    /// <summary>The berries among the leaves.</summary>
    Bush,

    /// <summary>The caps of three toadstools.</summary>
    Mushroom,

    /// <summary>The tall blades and their ears.</summary>
    Grass,
}
