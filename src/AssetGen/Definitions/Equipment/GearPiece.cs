using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>One tool, weapon or piece of armour.</summary>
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

    /// <summary>Its outline, in place of the gear's <c>style</c>.</summary>
    public GearStyle Style
    {
        get => Get(GearStyle.Plain);
        init => Put(value);
    }

    /// <summary>Its second colour, in place of the gear's <c>trim</c>.</summary>
    [Key(Format = TextFormat.Color)]
    public string? Trim
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Its durability; by default the tier's.</summary>
    [Key(Min = 1)]
    public int? Durability
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>Multiplies how fast it wears out with use, in place of the gear's <c>wear</c>.</summary>
    [Key(Min = 0, Max = 100)]
    public double Wear
    {
        get => Get(1.0);
        init => Put(value);
    }

    /// <summary>The ids of effects that a weapon applies to whoever it hits, in place of the gear's.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("EntityEffect")]
    public IReadOnlyList<string> OnHit
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The damage of a weapon's first attack, or of a bow's full draw. Its other attacks keep their proportion to that.</summary>
    [Key(Min = 0)]
    public double? Damage
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The damage of single attacks by their names, such as <c>Thrust</c>.</summary>
    [Key(Min = 0)]
    public IReadOnlyDictionary<string, double> Attacks
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>The percentage of physical and projectile damage that a piece of armour stops.</summary>
    [Key(Min = 0, Max = 100)]
    public double? Resistance
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The health that a piece of armour adds.</summary>
    [Key(Min = 0)]
    public double? Health
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Whether it can be salvaged, in place of the gear's <c>salvage</c>.</summary>
    public bool Salvage
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary><c>true</c> for the piece with the usual options, and <c>false</c> for none.</summary>
    public static implicit operator GearPiece(bool isOn) => new() { IsOff = !isOn };
}
