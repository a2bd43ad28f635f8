using AssetGen.Definitions.Keys;

namespace AssetGen.Definitions;

/// <summary>A bench of the pack's own. Recipes name it by its id, and its item is <c>Bench_</c> and the id.</summary>
public sealed record Bench : Definition
{
    /// <summary>A crafting bench with one category and one tier.</summary>
    public Bench(string id) => Id = id;

    /// <summary>The bench's name; by default the id, with spaces for underscores.</summary>
    public Text? Name
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>The tooltip of its item.</summary>
    public Text? Description
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>The colour of its block, as <c>#RRGGBB</c>.</summary>
    [Key(Format = TextFormat.Color)]
    public string Color
    {
        get => Get("#8A6240");
        init => Put(value);
    }

    /// <summary>How the bench itself is made.</summary>
    public ItemRecipe? Recipe
    {
        get => Get<ItemRecipe?>(null);
        init => Put(value);
    }

    /// <summary>More options for its block, such as a model or a texture.</summary>
    [Key(Partial = true)]
    public Block? Block
    {
        get => Get<Block?>(null);
        init => Put(value);
    }

    /// <summary>Whether players pick recipes from its tabs, or fill its slots and wait.</summary>
    public BenchType Type
    {
        get => Get(BenchType.Crafting);
        init => Put(value);
    }

    /// <summary>The tabs of a crafting bench; by default one, <c>All</c>.</summary>
    public IReadOnlyList<BenchCategory> Categories
    {
        get => Get<IReadOnlyList<BenchCategory>>([new("All")]);
        init => Put(value);
    }

    /// <summary>Its tiers after the first, in order.</summary>
    public IReadOnlyList<BenchUpgrade> Upgrades
    {
        get => GetList<BenchUpgrade>();
        init => Put(value);
    }

    /// <summary>The input slots of a processing bench.</summary>
    [Key(Min = 1, Max = 16)]
    public int InputSlots
    {
        get => Get(2);
        init => Put(value);
    }

    /// <summary>The output slots of a processing bench.</summary>
    [Key(Min = 1, Max = 16)]
    public int OutputSlots
    {
        get => Get(2);
        init => Put(value);
    }

    /// <summary>The resource type that a processing bench burns, such as <c>Fuel</c>; by default none.</summary>
    [Key(Format = TextFormat.Id)]
    [Names("ResourceType")]
    public string? Fuel
    {
        get => Get<string?>(null);
        init => Put(value);
    }

    /// <summary>Whether the input slots of a processing bench take only what one of its recipes uses.</summary>
    public bool FilterValidIngredients
    {
        get => Get(true);
        init => Put(value);
    }

    /// <summary>Its earlier ids. What players have under those goes on working, out of the creative library.</summary>
    [Key(Format = TextFormat.Id)]
    [Names(NameSort.Nothing)]
    public IReadOnlyList<string> RenamedFrom
    {
        get => GetList<string>();
        init => Put(value);
    }
}

/// <summary>How a bench is used.</summary>
public enum BenchType
{
    /// <summary>Like the workbench.</summary>
    Crafting,

    /// <summary>Like the furnace.</summary>
    Processing,
}

/// <summary>A tab of a crafting bench.</summary>
public sealed record BenchCategory : Options
{
    /// <summary>A tab that recipes name by this id.</summary>
    public BenchCategory(string id) => Id = id;

    /// <summary>What recipes give as their <c>category</c>.</summary>
    [Key(Required = true, Shorthand = true, Format = TextFormat.Id)]
    public string Id
    {
        get => Get("");
        init => Put(value);
    }

    /// <summary>The tab's title; by default the id, with spaces for underscores.</summary>
    public Text? Name
    {
        get => Get<Text?>(null);
        init => Put(value);
    }

    /// <summary>A picture's path in <c>Icons/CraftingCategories/</c>, the game's or the pack's.</summary>
    [Key(Format = TextFormat.Path)]
    [Names("BenchCategory.Icon")]
    public string Icon
    {
        get => Get("Workbench/Processing");
        init => Put(value);
    }

    /// <summary>A tab that recipes name by this id.</summary>
    public static implicit operator BenchCategory(string id) => new(id);
}

/// <summary>The step to a bench's next tier.</summary>
public sealed record BenchUpgrade : Options
{
    /// <summary>The ingredients that the step takes.</summary>
    [Key(Required = true, Shorthand = true, Format = TextFormat.Ingredient)]
    public IReadOnlyList<string> Cost
    {
        get => GetList<string>();
        init => Put(value);
    }

    /// <summary>Seconds that the step takes.</summary>
    [Key(Min = 0)]
    public double Time
    {
        get => Get(3.0);
        init => Put(value);
    }

    /// <summary>The percentage of a recipe's time that the new tier saves.</summary>
    [Key(Min = 0, Max = 100)]
    public double TimeSaved
    {
        get => Get(0.0);
        init => Put(value);
    }
}
