using AssetGen.Definitions.Shapes;

namespace AssetGen.Definitions;

/// <summary>An item that can bring its own quality and recipe, and a finished texture in place of a colour.</summary>
public abstract record CraftedItem : TintedItem
{
    private protected CraftedItem() { }

    /// <summary>The colour, as <c>#RRGGBB</c>. It can be left out where <c>texture</c> is given.</summary>
    [Key(Format = TextFormat.Color)]
    public override string Color
    {
        get => Get("#808080");
        init => Put(value);
    }

    /// <summary>The id of a quality, the game's or the pack's, such as <c>Rare</c>.</summary>
    [Key(Format = TextFormat.Id)]
    public string? Quality
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>How it is made; <c>false</c> for no recipe.</summary>
    public ItemRecipe? Recipe
    {
        get => Get<ItemRecipe?>(null);
        init => Put(value);
    }
}
