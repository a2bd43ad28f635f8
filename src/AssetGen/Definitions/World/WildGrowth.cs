using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>Where a plant or a ripe crop stands in the default world, in chunks that are generated from now on.</summary>
public sealed record WildGrowth : Options
{
    /// <summary>Whole zones or single tiers of them; at least one. <c>Zone1_Tier1</c> includes the spawn.</summary>
    [Key(
        Alias = "zone",
        Shorthand = true,
        Choices = [
            "Zone1",
            "Zone1_Spawn",
            "Zone1_Tier1",
            "Zone1_Tier2",
            "Zone1_Tier3",
            "Zone2",
            "Zone2_Tier1",
            "Zone2_Tier2",
            "Zone2_Tier3",
            "Zone3",
            "Zone3_Tier1",
            "Zone3_Tier2",
            "Zone3_Tier3",
            "Zone4",
            "Zone4_Tier4",
            "Zone4_Tier5",
        ]
    )]
    public IReadOnlyList<string> Zones
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>How many a chunk gets.</summary>
    public PlantRarity Rarity
    {
        get => Get(PlantRarity.Common);
        init => Put(value);
    }

    /// <summary><c>false</c> for a plant that is not wild, whatever the defaults say.</summary>
    public static implicit operator WildGrowth(bool isOn) => new() { IsOff = !isOn };
}

/// <summary>How many wild plants there are. The figures are for a chunk whose whole surface is soil.</summary>
public enum PlantRarity
{
    /// <summary>About 8 a chunk.</summary>
    Common,

    /// <summary>About 2 a chunk.</summary>
    Uncommon,

    /// <summary>About 1 in 2 chunks.</summary>
    Rare,

    /// <summary>About 1 in 8 chunks.</summary>
    VeryRare,
}
