using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>An ore in the ground: one block for each host rock.</summary>
public sealed record OreBlock : TintedItem
{
    /// <summary>A part of a <see cref="Metal"/>, or defaults: the id and the colour come from elsewhere.</summary>
    public OreBlock() { }

    /// <summary>Ore blocks of their own.</summary>
    public OreBlock(string id, string color) => (Id, Color) = (id, color);

    /// <summary>The host rocks; by default all six.</summary>
    public IReadOnlyList<Rock> Rocks
    {
        get => Get<IReadOnlyList<Rock>>(Enum.GetValues<Rock>());
        init => Put(value);
    }

    /// <summary>The lowest tier of pickaxe that breaks them; by default any does.</summary>
    [Key(Min = 1, Max = 6)]
    public int? ToolTier
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>What a broken block drops; by default the ore and the cobble of its rock.</summary>
    [Key(Format = TextFormat.Item)]
    public IReadOnlyList<string> Drops
    {
        get => GetList<string>();
        init => Put(value);
    }
}
