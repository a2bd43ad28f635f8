using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A change to one of the game's items. All that it does not name stays as it is.</summary>
[Names("Item")]
public sealed record ItemChange : CraftedItem
{
    /// <summary>A change to the game's item of this id.</summary>
    public ItemChange(string id) => Id = id;

    /// <summary>How much use it takes before it breaks.</summary>
    [Key(Min = 0)]
    public int? Durability
    {
        get => Get<int?>(null);
        init => Put(value);
    }
}
