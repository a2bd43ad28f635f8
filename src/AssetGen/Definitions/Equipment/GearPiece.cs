using AssetGen.Definitions.Shapes;

namespace AssetGen.Definitions;

/// <summary>One tool, sword or piece of armour.</summary>
public sealed record GearPiece : CraftedItem
{
    /// <summary>
    /// Multiplies the tier's mining power, damage or protection, in place of the gear's <c>strength</c>.
    /// </summary>
    [Key(Min = 0.1, Max = 10)]
    public double Strength
    {
        get => Get(1.0);
        init => Put(value);
    }

    /// <summary>Its durability; by default the tier's.</summary>
    [Key(Min = 1)]
    public int? Durability
    {
        get => Get<int?>(null);
        init => Put(value);
    }
}
