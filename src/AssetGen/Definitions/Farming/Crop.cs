using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>
/// Seeds, the plant that grows from them, and its harvest. Its name is their base name, and its <c>set</c> is for
/// the plant.
/// </summary>
public sealed record Crop : ItemDefinition
{
    /// <summary>A crop whose colour is still to be given.</summary>
    public Crop(string id) => Id = id;

    /// <summary>A crop in a colour.</summary>
    public Crop(string id, string color) => (Id, Color) = (id, color);

    /// <summary>The colour of its fruit and seeds, as <c>#RRGGBB</c>.</summary>
    [Key(Shorthand = true, Format = TextFormat.Color)]
    public string? Color
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>How many stages follow the sowing, the ripe one included; with <c>models</c>, one for each.</summary>
    [Key(Min = 2, Max = 12)]
    public int Stages
    {
        get => Get(4);
        init => Put(value);
    }

    /// <summary>Days of the game from sowing to harvest, before water, light and fertiliser speed it up.</summary>
    [Key(Min = 0.01, Max = 1000)]
    public double Days
    {
        get => Get(1.0);
        init => Put(value);
    }

    /// <summary>How many a ripe plant gives, or the range of that.</summary>
    [Key(Min = 1)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<int> Yields
    {
        get => Get<IReadOnlyList<int>>([1]);
        init => Put(value);
    }

    /// <summary>The id of an item that it yields, in place of a harvest of its own.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("Item")]
    public string? Item
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>What else a ripe plant gives; by default 2 to 4 essence of life, from which seeds are made.</summary>
    public IReadOnlyList<Drop> Drops
    {
        get => GetList<Drop>();
        init => Put(value);
    }

    /// <summary>The plant stays when it is harvested, and starts again at its first stage.</summary>
    public bool Regrows
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>The percentage of health that its harvest restores at once.</summary>
    [Key(Min = 0.1, Max = 100)]
    public double? Heals
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>The ids of effects that its harvest applies, the pack's or the game's.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("EntityEffect")]
    public IReadOnlyList<string> Effects
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>A model of your own for each stage, as paths under <c>Common/</c>.</summary>
    [Key(Format = TextFormat.Path)]
    [Names("Item.Model")]
    public IReadOnlyList<string> Models
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>The finished texture of the plant's stages, as a path under <c>Common/</c>.</summary>
    [Key(Format = TextFormat.Path)]
    [Names("Item.Texture")]
    public string? Texture
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Where ripe plants of it grow by themselves; by default nowhere.</summary>
    [Key(Partial = true)]
    public WildGrowth? Wild
    {
        get => Get<WildGrowth?>(null);
        init => Put(value);
    }

    /// <summary>Options for its seeds.</summary>
    [Key(Partial = true)]
    public CropPart? Seeds
    {
        get => Get<CropPart?>(null);
        init => Put(value);
    }

    /// <summary>Options for its harvest.</summary>
    [Key(Partial = true)]
    public CropPart? Harvest
    {
        get => Get<CropPart?>(null);
        init => Put(value);
    }
}

/// <summary>A crop's seeds or its harvest.</summary>
public sealed record CropPart : CraftedItem;
