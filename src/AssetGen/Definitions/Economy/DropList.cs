using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>Loot that blocks, creatures and other lists can name.</summary>
public sealed record DropList : Definition
{
    /// <summary>A list whose drops are still to be given.</summary>
    public DropList(string id) => Id = id;

    /// <summary>Drops that each fall with their own chance.</summary>
    [Key(Shorthand = true)]
    public IReadOnlyList<Drop> Items
    {
        get => GetList<Drop>();
        init => Put(value);
    }

    /// <summary>Drops of which each roll picks one. A drop with only a weight stands for nothing.</summary>
    public IReadOnlyList<Drop> OneOf
    {
        get => GetList<Drop>();
        init => Put(value);
    }

    /// <summary>How often <c>oneOf</c> is rolled, or the range of that.</summary>
    [Key(Min = 0)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<int> Rolls
    {
        get => Get<IReadOnlyList<int>>([1]);
        init => Put(value);
    }

    /// <summary>Adds to the game's list of this id, whose own drops still fall.</summary>
    public bool Extends
    {
        get => Get(false);
        init => Put(value);
    }

    /// <summary>Its subfolder of <c>Server/Drops/</c>. The game ignores subfolders.</summary>
    [Key(Format = TextFormat.Path)]
    [Names(NameSort.Nothing)]
    public string? Folder
    {
        get => Get<string?>(null);
        init => Put(value);
    }
}

/// <summary>An item or another list that may fall.</summary>
public sealed record Drop : Options
{
    /// <summary>The item, such as <c>Ore_Iron</c> or <c>3x Ore_Iron</c>.</summary>
    [Key(Shorthand = true, Format = TextFormat.Item)]
    public string? Item
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>The id of a drop list, in place of an item.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("ItemDropList")]
    public string? List
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>How many of the item fall, or the range of that. It wins over a quantity in <c>item</c>.</summary>
    [Key(Min = 1)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<int> Quantity
    {
        get => GetList<int>();
        init => Put(value);
    }

    /// <summary>Its chance in percent; in <c>oneOf</c>, its weight beside the others.</summary>
    [Key(Alias = "weight", Min = 0, Max = 100)]
    public double Chance
    {
        get => Get(100.0);
        init => Put(value);
    }

    /// <summary>In place of an item, drops of which each roll picks one.</summary>
    public IReadOnlyList<Drop> OneOf
    {
        get => GetList<Drop>();
        init => Put(value);
    }

    /// <summary>How often <c>oneOf</c> is rolled, or the range of that.</summary>
    [Key(Min = 0)]
    [Figures(FigureList.Range)]
    public IReadOnlyList<int> Rolls
    {
        get => GetList<int>();
        init => Put(value);
    }

    /// <summary>An item that always falls, such as <c>3x Ore_Iron</c>.</summary>
    public static implicit operator Drop(string item) => new() { Item = item };
}
