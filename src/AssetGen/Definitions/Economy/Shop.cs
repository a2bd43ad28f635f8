using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A barter shop. Players reach it through a character whose role names its id.</summary>
public sealed record Shop : Definition
{
    /// <summary>A shop whose trades are still to be given.</summary>
    public Shop(string id) => Id = id;

    /// <summary>The title of its window; by default the id, with spaces for underscores.</summary>
    public Text? Name
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>Trades that are always on offer.</summary>
    public IReadOnlyList<Trade> Trades
    {
        get => GetList<Trade>();
        init => Put(value);
    }

    /// <summary>Groups of trades, of which some are drawn at each restock.</summary>
    public IReadOnlyList<TradePool> Pools
    {
        get => GetList<TradePool>();
        init => Put(value);
    }

    /// <summary>Days of the game between restocks.</summary>
    [Key(Min = 1)]
    public int RestockDays
    {
        get => Get(1);
        init => Put(value);
    }

    /// <summary>The hour of the game's day at which it restocks.</summary>
    [Key(Min = 0, Max = 23)]
    public int RestockHour
    {
        get => Get(6);
        init => Put(value);
    }

    /// <summary>The whole key of a text that names it, in place of <c>name</c>.</summary>
    [Names(NameSort.Text)]
    public string? LiteralName
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Its subfolder of <c>Server/BarterShops/</c>. The game ignores subfolders.</summary>
    [Key(Format = TextFormat.Path)]
    [Names(NameSort.Nothing)]
    public string? Folder
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}

/// <summary>Items for an item.</summary>
public sealed record Trade : Options
{
    /// <summary>What the player pays, such as <c>3x Ore_Iron</c>.</summary>
    [Key(Required = true, Alias = "inputs", Format = TextFormat.Item)]
    public IReadOnlyList<string> Input
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>What the player gets.</summary>
    [Key(Required = true, Format = TextFormat.Item)]
    public string Output
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>How often it can be made between restocks; in a pool, also the range of that.</summary>
    [Key(Min = 1)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<int> Stock
    {
        get => Get<IReadOnlyList<int>>([10]);
        init => Put(value);
    }

    /// <summary>In a pool, its weight beside the others.</summary>
    [Key(Min = 0)]
    public double Weight
    {
        get => Get(100.0);
        init => Put(value);
    }
}

/// <summary>Trades that take turns.</summary>
public sealed record TradePool : Options
{
    /// <summary>The trades to draw from.</summary>
    [Key(Required = true)]
    public IReadOnlyList<Trade> Trades
    {
        get => GetList<Trade>();
        init => Put(value);
    }

    /// <summary>How many are on offer at a time.</summary>
    [Key(Min = 1)]
    public int Slots
    {
        get => Get(1);
        init => Put(value);
    }
}
