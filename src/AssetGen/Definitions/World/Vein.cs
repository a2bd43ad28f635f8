using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>Ore in the ground of the default world, in chunks that are generated from now on.</summary>
public sealed record Vein : Definition
{
    /// <summary>A part of a <see cref="Metal"/> or a <see cref="Gem"/>, or defaults.</summary>
    public Vein() { }

    /// <summary>Veins of their own.</summary>
    public Vein(string id) => Id = id;

    /// <summary>The id of the pack's metal, ore blocks or gem to place; by default the vein's own id.</summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.Material)]
    public string? Ore
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>One block to place in every host rock, in place of <c>ore</c>.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("BlockType")]
    public string? Block
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The host rocks; by default all that the ore has blocks for.</summary>
    public IReadOnlyList<Rock> Rocks
    {
        get => GetList<Rock>();
        init => Put(value);
    }

    /// <summary>Whole zones or single tiers of them; by default all. <c>Zone1_Tier1</c> includes the spawn.</summary>
    [Key(
        Alias = "zone",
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

    /// <summary>
    /// The two levels between which most of the ore lies, such as <c>[10, 80]</c>. Some lies lower, and the lower
    /// levels get more.
    /// </summary>
    [Key(Alias = "depth", Min = 0, Max = 319)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<int> Height
    {
        get => Get<IReadOnlyList<int>>([10, 80]);
        init => Put(value);
    }

    /// <summary>The length of a cluster in blocks, or its range. For a gem the default is 1.</summary>
    [Key(Min = 1, Max = 64)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<int> Size
    {
        get => Get<IReadOnlyList<int>>([3, 6]);
        init => Put(value);
    }

    /// <summary>The radius of a cluster in blocks, or its range. For a gem the default is 1.</summary>
    [Key(Min = 1, Max = 16)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<int> Radius
    {
        get => Get<IReadOnlyList<int>>([1, 2]);
        init => Put(value);
    }

    /// <summary>The clusters at each point of the grid, or their range. For a gem the default is 1.</summary>
    [Key(Min = 1, Max = 64)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<int> Clusters
    {
        get => Get<IReadOnlyList<int>>([1, 3]);
        init => Put(value);
    }

    /// <summary>How many clusters a chunk gets, at any <c>height</c>. For a gem the default is <c>rare</c>.</summary>
    public VeinRarity Rarity
    {
        get => Get(VeinRarity.Common);
        init => Put(value);
    }

    /// <summary>Blocks between the grid's points, written as its <c>Scale</c>. It wins over <c>rarity</c>.</summary>
    [Key(Min = 0.0001)]
    public double? Spacing
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The percentage of the grid's points that are used.</summary>
    [Key(Min = 0, Max = 100)]
    public double Chance
    {
        get => Get(100.0);
        init => Put(value);
    }

    /// <summary><c>true</c> for veins with the usual options, and <c>false</c> for none.</summary>
    public static implicit operator Vein(bool isOn) => new() { IsOff = !isOn };
}

/// <summary>How much ore veins give. The figures are estimates for the usual clusters, in solid host rock.</summary>
public enum VeinRarity
{
    /// <summary>About 400 blocks a chunk, as the game's copper.</summary>
    Common,

    /// <summary>A quarter of common.</summary>
    Uncommon,

    /// <summary>A sixteenth of common.</summary>
    Rare,

    /// <summary>A sixty-fourth of common.</summary>
    VeryRare,
}
