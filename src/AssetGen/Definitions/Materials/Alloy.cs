using System.Text.Json.Nodes;
using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>An ingot without an ore. A furnace makes two at a time from its inputs.</summary>
public sealed record Alloy : TintedItem
{
    /// <summary>An alloy of the given ingredients.</summary>
    public Alloy(string id, string color, params IReadOnlyList<AlloyInput> inputs) =>
        (Id, Color, Inputs) = (id, color, inputs);

    /// <summary>What goes into the furnace. Without any, the alloy has no recipe.</summary>
    public IReadOnlyList<AlloyInput> Inputs
    {
        get => GetList<AlloyInput>();
        init => Put(value);
    }

    /// <summary>Seconds in the furnace.</summary>
    [Key(Min = 0)]
    public double Time
    {
        get => Get(20.0);
        init => Put(value);
    }

    /// <summary>
    /// The furnace's tier; by default 2 for more than two inputs, since only that tier has a third slot.
    /// </summary>
    [Key(Min = 1)]
    public int? Tier
    {
        get => Get<int?>(null);
        init => Put(value);
    }

    /// <summary>Changes its recipe from the inputs, or with <c>input</c> replaces it; <c>false</c> for none.</summary>
    public ItemRecipe? Recipe
    {
        get => Get<ItemRecipe?>(null);
        init => Put(value);
    }

    /// <summary>For each kind of your own that is part of every alloy: its keys, or <c>false</c> to leave it out.</summary>
    [Names(NameSort.OwnParts)]
    public JsonObject? Parts
    {
        get => Get<JsonObject?>(null);
        init => Put(value);
    }
}

/// <summary>One ingredient of an alloy.</summary>
public sealed record AlloyInput : Options
{
    /// <summary>An ingredient such as <c>3x Ingredient_Bar_Tin</c>.</summary>
    public AlloyInput(string id) => Id = id;

    /// <summary>The ingredient, such as <c>3x Ingredient_Bar_Tin</c>.</summary>
    [Key(Required = true, Shorthand = true, Format = TextFormat.Ingredient)]
    public string Id
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>What the alloy's description calls it; by default the material's base name.</summary>
    public Text? Name
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>An ingredient such as <c>3x Ingredient_Bar_Tin</c>.</summary>
    public static implicit operator AlloyInput(string id) => new(id);
}
