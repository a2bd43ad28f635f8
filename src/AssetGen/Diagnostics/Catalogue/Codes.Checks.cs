namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code NotOnBench = Code.Error(
        "AG3301",
        "A recipe that its bench cannot offer",
        "The bench has no such type, category or tier, so the game loads the recipe and never shows it.",
        "Use one of the bench's categories and tiers."
    );

    public static readonly Code UnknownBench = Code.Warning(
        "AG3302",
        "A bench, category or tier that is not known",
        "It is neither the pack's own nor among the game's known ones. It may be another mod's, or new.",
        "Check the spelling."
    );

    public static readonly Code TooManyInputs = Code.Warning(
        "AG3303",
        "A recipe with more inputs than its bench has slots",
        "A processing bench holds one kind of item in each slot. The Furnace has two, and three at tier 2.",
        "Make it in two steps, or at another bench."
    );

    public static readonly Code BadRecipe = Code.Error(
        "AG3304",
        "A recipe that the game refuses",
        "It has no output, or asks for something that its type of bench does not " + "allow.",
        "Give the recipe an output, and only what its type of bench takes."
    );

    public static readonly Code TimedFieldcraft = Code.Warning(
        "AG3305",
        "A time on a recipe that is made by hand",
        "Fieldcraft is instant, and the game logs a warning for a time.",
        "Remove the time, or give the bench a recipe of its own."
    );

    public static readonly Code Unobtainable = Code.Warning(
        "AG3310",
        "An item that recipes need and nothing gives",
        "No player in adventure mode can get it, nor anything that is made from it.",
        "Add a recipe, a drop or a trade for it."
    );

    public static readonly Code CreativeOnly = Code.Info(
        "AG3311",
        "An item that only creative mode gives",
        "Nothing in the pack gives it, and no recipe is known to wait for it.",
        "If players should find it, add a recipe, a drop or a trade."
    );

    public static readonly Code FreeLoop = Code.Warning(
        "AG3312",
        "Recipes that make something from nothing",
        "Run in turn, they give back all that they take and more, without end. Time and fuel are not counted.",
        "Lower an output or raise an input."
    );

    public static readonly Code LoopsNotSearched = Code.Info(
        "AG3313",
        "Recipes that were not searched for loops",
        "More than 300 recipes feed one another with no input from outside.",
        "Look through the recipes that give materials back."
    );

    public static readonly Code OutOfReach = Code.Info(
        "AG3314",
        "Items that no path from the world leads to",
        "A vein, a spawn, a drop, a shop or a bench on the way to them is missing, so only creative mode gives them.",
        "If players should find them, add a recipe, a drop or a trade that they can reach."
    );
}
