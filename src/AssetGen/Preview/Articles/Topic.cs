namespace AssetGen.Preview.Articles;

/// <summary>A section of an article. A topic with columns is a table, and any other is a run of links, cards or figures.</summary>
/// <param name="Chapter">The heading that it stands under.</param>
/// <param name="Title">Empty where the chapter's heading says enough.</param>
/// <param name="Columns">The headings of its table.</param>
internal sealed record Topic(string Chapter, string Title, params string[] Columns);

internal static class Topics
{
    public const string Sources = "Where it comes from";
    public const string Uses = "What it is for";

    private const string Makers = "For modders";

    public static readonly Topic Figure = new("", "");
    public static readonly Topic Growth = new("Growth", "");
    public static readonly Topic Levels = new("Ore at each level", "");
    public static readonly Topic Drops = new("Drops", "", "Item", "Chance", "Quantity", "On average");
    public static readonly Topic Yield = new("Drops", "", "Item", "By", "Chance", "Quantity", "On average");
    public static readonly Topic Trades = new("Trades", "");
    public static readonly Topic Members = new("In this pack", "");
    public static readonly Topic Values = new("Members", "");
    public static readonly Topic Includes = new("Includes", "", "By", "What");
    public static readonly Topic Excludes = new("Excludes", "", "By", "What");
    public static readonly Topic Spawns = new("Where it lives", "", "Place", "Time", "Group", "Weight");

    public static readonly Topic NoSource = new(Sources, "");
    public static readonly Topic MadeBy = new(Sources, "Crafted");
    public static readonly Topic InTheWorld = new(Sources, "In the world", "Source", "Zones", "Levels", "How much");
    public static readonly Topic FromBlocks = new(
        Sources,
        "From blocks and crops",
        "Block",
        "By",
        "Chance",
        "Quantity"
    );
    public static readonly Topic FromCreatures = new(Sources, "From creatures", "Creature", "Chance", "Quantity");
    public static readonly Topic FromLists = new(Sources, "In drop lists", "List", "Chance", "Quantity");
    public static readonly Topic SoldBy = new(Sources, "Sold");
    public static readonly Topic PlacedBy = new(Sources, "Planted or placed by");
    public static readonly Topic InPrefabs = new(Sources, "In prefabs");
    public static readonly Topic GivenBy = new(Sources, "Given by");
    public static readonly Topic MadeWithOthers = new(Sources, "Only with items from outside the pack");

    public static readonly Topic NoUse = new(Uses, "");
    public static readonly Topic UsedIn = new(Uses, "An ingredient of");
    public static readonly Topic CountsAs = new(Uses, "Counts as");
    public static readonly Topic Buys = new(Uses, "Pays for");
    public static readonly Topic Places = new(Uses, "Plants or places");
    public static readonly Topic Gives = new(Uses, "Gives");
    public static readonly Topic Effects = new(Uses, "Its effects");
    public static readonly Topic TakenBy = new(Uses, "Taken by");
    public static readonly Topic Upgrades = new(Uses, "Upgrades", "To", "Cost");
    public static readonly Topic MadeHere = new(Uses, "Made here");

    public static readonly Topic UsedBy = new("Used by", "");
    public static readonly Topic InSets = new("Sets and tags", "Belongs to");
    public static readonly Topic LeftOutOf = new("Sets and tags", "Left out of");

    public static readonly Topic Inherits = new(Makers, "Inherited values", "Key", "Value", "From");
    public static readonly Topic Children = new(Makers, "Inherited by");
    public static readonly Topic Model = new(Makers, "Model and hitbox");
    public static readonly Topic Textures = new(Makers, "Textures");
    public static readonly Topic Colors = new(Makers, "Colours", "Of", "Colour");
    public static readonly Topic Names = new(Makers, "Also names");
    public static readonly Topic NamedBy = new(Makers, "Also named by");

    /// <summary>In the order of a page.</summary>
    public static readonly IReadOnlyList<Topic> All =
    [
        Figure,
        Growth,
        Levels,
        Drops,
        Yield,
        Trades,
        Members,
        Values,
        Includes,
        Excludes,
        Spawns,
        NoSource,
        MadeBy,
        InTheWorld,
        FromBlocks,
        FromCreatures,
        FromLists,
        SoldBy,
        PlacedBy,
        InPrefabs,
        GivenBy,
        MadeWithOthers,
        NoUse,
        UsedIn,
        CountsAs,
        Buys,
        Places,
        Gives,
        Effects,
        TakenBy,
        Upgrades,
        MadeHere,
        UsedBy,
        InSets,
        LeftOutOf,
        Inherits,
        Children,
        Model,
        Textures,
        Colors,
        Names,
        NamedBy,
    ];
}
