using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>
/// The ways in which a block goes. A way that is left out is closed; <c>true</c> opens it, and it then leaves the block
/// itself.
/// </summary>
public sealed record Gathering : Options
{
    /// <summary>By a tool.</summary>
    [Key(Game = "Breaking")]
    public GatherWay? Breaking
    {
        get => Get<GatherWay?>(null);
        init => Put(value);
    }

    /// <summary>By any hit.</summary>
    [Key(Game = "Soft")]
    public GatherWay? Soft
    {
        get => Get<GatherWay?>(null);
        init => Put(value);
    }

    /// <summary>By being picked up.</summary>
    [Key(Game = "Harvest")]
    public GatherWay? Harvest
    {
        get => Get<GatherWay?>(null);
        init => Put(value);
    }

    /// <summary>By losing its support.</summary>
    [Key(Game = "Physics")]
    public GatherWay? Physics
    {
        get => Get<GatherWay?>(null);
        init => Put(value);
    }

    /// <summary>The types of tool that take it whole, such as <c>Shears</c>.</summary>
    [Key(Game = "Tools", Under = "Type", Format = TextFormat.Id)]
    public IReadOnlyList<string> Tools
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Whether one that a player has placed leaves itself, whatever the ways say.</summary>
    [Key(Game = "UseDefaultDropWhenPlaced")]
    public bool? PlacedDropsItself
    {
        get => Get<bool?>(null);
        init => Put(value);
    }
}

/// <summary>One way in which a block goes.</summary>
public sealed record GatherWay : Options
{
    /// <summary>Under <c>breaking</c>, what a tool must have power over, such as <c>Rocks</c>.</summary>
    [Key(Game = "GatherType", Format = TextFormat.Id)]
    [Names(NameSort.GatherType)]
    public string? GatherType
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Under <c>breaking</c>, the lowest tier of tool.</summary>
    [Key(Game = "Quality", Min = 0)]
    public int? ToolTier
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The id of the item that it leaves.</summary>
    [Key(Game = "ItemId", Format = TextFormat.Id)]
    public string? Item
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>
    /// Under <c>breaking</c>, how many of <c>item</c> it leaves, and how often <c>dropList</c> is rolled.
    /// </summary>
    [Key(Game = "Quantity", Min = 0)]
    public int? Quantity
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The id of a drop list that it leaves.</summary>
    [Key(Game = "DropList", Format = TextFormat.Id)]
    public string? DropList
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>In place of <c>dropList</c>, what it leaves, written as in <c>drops</c>.</summary>
    [Key(Game = "DropList", Form = GameForm.Drops)]
    public IReadOnlyList<Drop> Drops
    {
        get => GetList<Drop>();
        init => Put(value);
    }

    /// <summary>Under <c>soft</c>, whether a weapon's swing breaks it too.</summary>
    [Key(Game = "IsWeaponBreakable")]
    public bool? ByWeapons
    {
        get => Get<bool?>(null);
        init => Put(value);
    }
}
