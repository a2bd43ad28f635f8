using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>What a tool breaks, and what that costs it.</summary>
public sealed record ItemTool : Options
{
    /// <summary>
    /// The share of a block that one hit breaks, by gather type, such as <c>{ Rocks: 0.5, Soils: 0.1 }</c>.
    /// </summary>
    [Key(Game = "Specs", KeyedBy = "GatherType")]
    [Names(NameSort.GatherType)]
    public IReadOnlyDictionary<string, ToolPower> Powers
    {
        get => GetMap<ToolPower>();
        init => Put(value);
    }

    /// <summary>The durability that a hit costs on certain blocks, in place of <c>durabilityLoss</c>.</summary>
    [Key(Game = "DurabilityLossBlockTypes")]
    public IReadOnlyList<ToolWear> Wear
    {
        get => GetList<ToolWear>();
        init => Put(value);
    }
}

/// <summary>A tool's power over one gather type.</summary>
public sealed record ToolPower : Options
{
    /// <summary>The share of a block that one hit breaks.</summary>
    [Key(Game = "Power", Min = 0, Shorthand = true, Required = true)]
    public double? Power
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The highest <c>toolTier</c> that it breaks.</summary>
    [Key(Game = "Quality", Min = 0)]
    public int? Tier
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The id of a sound that is added to each hit.</summary>
    [Key(Game = "HitSoundLayer", Format = TextFormat.Id)]
    public string? Sound
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Lets the value of <c>power</c> stand for the whole.</summary>
    public static implicit operator ToolPower(double power) => new() { Power = power };
}

/// <summary>What a hit on certain blocks costs a tool.</summary>
public sealed record ToolWear : Options
{
    /// <summary>The ids of the sets of blocks, such as <c>Stone</c>.</summary>
    [Key(Game = "BlockSets", Format = TextFormat.Id)]
    public IReadOnlyList<string> BlockSets
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The durability that each hit costs.</summary>
    [Key(Game = "DurabilityLossOnHit", Min = 0, Required = true)]
    public double? Loss
    {
        get => Get<double?>(null);
        init => Put(value);
    }
}
