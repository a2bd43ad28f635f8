using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>The figures of a single piece of armour. Of a parent's, only <c>classDamage</c> is inherited.</summary>
public sealed record ItemArmor : Options
{
    /// <summary>Where it is worn.</summary>
    [Key(Game = "ArmorSlot", Required = true, Shorthand = true)]
    public ArmorSlot? Slot
    {
        get => Get<ArmorSlot?>(null);
        init => Put(value);
    }

    /// <summary>The parts of a player's look that it hides, such as <c>Haircut</c>.</summary>
    [Key(Game = "CosmeticsToHide", Format = TextFormat.Id)]
    public IReadOnlyList<string> Hides
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Damage that it takes off every hit.</summary>
    [Key(Game = "BaseDamageResistance", Min = 0)]
    public double? BaseResistance
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The percentage of damage that it stops, by cause, such as <c>{ Physical: 9 }</c>.</summary>
    [Key(Game = "DamageResistance", Form = GameForm.Resisted, Min = -1000, Max = 100)]
    public IReadOnlyDictionary<string, double> Resistance
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>What it adds to the most of the wearer's stats, such as <c>{ Health: 12 }</c>.</summary>
    [Key(Game = "StatModifiers", Form = GameForm.Added)]
    [Names("EntityStatType")]
    public IReadOnlyDictionary<string, double> Stats
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>The percentage that it adds to the wearer's damage, by cause, such as <c>{ Fire: 10 }</c>.</summary>
    [Key(Game = "DamageEnhancement", Form = GameForm.Multiplied)]
    public IReadOnlyDictionary<string, double> Damage
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>The percentage that it adds to the wearer's damage, by class, such as <c>{ Light: 6 }</c>.</summary>
    [Key(Game = "DamageClassEnhancement", Form = GameForm.Multiplied)]
    public IReadOnlyDictionary<string, double> ClassDamage
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>What it adds to the wearer's damage in points, by cause, in place of <c>damage</c>.</summary>
    [Key(Game = "DamageEnhancement", Form = GameForm.Added)]
    public IReadOnlyDictionary<string, double> FlatDamage
    {
        get => GetMap<double>();
        init => Put(value);
    }

    /// <summary>
    /// Whether a click with it in the hand puts it on; by default it does, unless it is bare or has a parent.
    /// </summary>
    public bool? Equips
    {
        get => Get<bool?>(null);
        init => Put(value);
    }
}

/// <summary>Where a piece of armour is worn.</summary>
public enum ArmorSlot
{
    /// <summary>A helmet.</summary>
    Head,

    /// <summary>A cuirass.</summary>
    Chest,

    /// <summary>Gauntlets.</summary>
    Hands,

    /// <summary>Greaves.</summary>
    Legs,
}
