using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A plain item that is carried: a flat card, or any model.</summary>
public sealed record Item : CraftedItem
{
    /// <summary>An item whose colour or texture is still to be given.</summary>
    public Item(string id) => Id = id;

    /// <summary>An item in a colour.</summary>
    public Item(string id, string color) => (Id, Color) = (id, color);

    /// <summary>The built-in picture that takes its colour.</summary>
    public ItemForm Form
    {
        get => Get(ItemForm.Coin);
        init => Put(value);
    }

    /// <summary>How much use it takes before it breaks.</summary>
    [Key(Min = 0)]
    public int? Durability
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>The durability that each hit costs it.</summary>
    [Key(Game = "DurabilityLossOnHit", Min = 0)]
    public double? DurabilityLoss
    {
        get => Get<double?>(null);
        init => Put(value);
    }

    /// <summary>Makes it a piece of armour. For a whole set, see <c>gear</c>.</summary>
    [Key(Game = "Armor", Form = GameForm.Merged)]
    public ItemArmor? Armor
    {
        get => Get<ItemArmor?>(null);
        init => Put(value);
    }
}
