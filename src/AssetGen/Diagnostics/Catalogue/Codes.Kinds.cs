namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code GameFileNotAtHand = Code.Fatal(
        "AG7501",
        "A file of the game is needed",
        "The definition is made from one of the game's files, which AssetGen cannot ship. A game.index has only names.",
        "On a computer that has the game, run 'assetgen game take' once to copy it into the project. "
            + "Or build with --game and the path of the game's Assets.zip."
    );

    public static readonly Code ChangeMayLose = Code.Warning(
            "AG7502",
            "A change may lose the item's quality",
            "The game does not inherit Quality, so a change copies it from the game's file, which AssetGen does not "
                + "have. The item keeps its recipe either way.",
            "On a computer that has the game, run 'assetgen game take' once to copy the file into the project. "
                + "Or give the change a 'quality'."
        )
        .WithGame("Give the change a 'quality'.");

    public static readonly Code NothingToBuildOn = Code.Fatal(
        "AG7503",
        "The game has no such asset",
        "A change, an extended drop list, a creature's parent and a 'game:' mask each name something that the game, or "
            + "a mod given with --with, has.",
        "Correct the name; 'assetgen search' with a part of it finds the game's ids. If another mod has it, "
            + "add --with and that mod's folder, zip or jar."
    );

    public static readonly Code ParentNotRecolored = Code.Warning(
            "AG7504",
            "A parent's texture is needed",
            "A 'color' beside a 'parent' recolours the parent's texture. Without that file, the built-in art stands in.",
            "On a computer that has the game, run 'assetgen game take' once to copy the file into the project. "
                + "Or give a 'mask' or a 'variant'."
        )
        .WithGame(
            "Check the parent's id. If it is right, give a 'mask' or a 'variant' to be coloured, or a finished "
                + "'texture'."
        );

    public static readonly Code UnfitParent = Code.Error(
        "AG7505",
        "A block whose parent is no block",
        "A block takes its shape and its material from its parent's block, so it would have neither.",
        "Name a block, or define this one under 'items'."
    );

    public static readonly Code TakenFileStale = Code.Warning(
        "AG7506",
        "A stored file of the game is out of date",
        "A build reads game.taken/ before the game, so that every machine gives the same pack. The game's file has changed since.",
        "Run 'assetgen game take' again, which copies the game's present file."
    );

    public static readonly Code ParentOfOtherKind = Code.Warning(
        "AG7507",
        "A parent that seems to be no item",
        "An item inherits only from an item. Unless the game has one of this id too, the server will not start.",
        "Name an item by its whole id, such as Ingredient_Bar_Iron."
    );

    public static readonly Code UnknownPlaceholder = Code.Warning(
        "AG7508",
        "A placeholder that nothing fills",
        "A path or an ingredient takes {id} and the item's fields, where their values are words that an id can hold.",
        "Correct its name, or add it under 'fields'."
    );

    public static readonly Code ParentNotAtHand = Code.Warning(
            "AG7509",
            "The file of a block's parent is needed",
            "A block inherits states, joining rules and drops that name its parent, so it can turn into the parent or drop "
                + "it. With the parent's file, the child gets copies that name the child.",
            "On a computer that has the game, run 'assetgen game take' once to copy the file into the project. "
                + "Or build with --game and the path of the game's Assets.zip."
        )
        .WithGame("Check the parent's id. If another mod has it, add --with and that mod's folder, zip or jar.");

    public static readonly Code ParentsBenchUnknown = Code.Info(
            "AG7510",
            "A recipe that is not at its parent's bench",
            "The recipe of a child or a change goes where the parent is made. Without the parent's file, or where the "
                + "recipe does not fit that bench, it goes to the usual bench for its kind.",
            "Give the recipe a 'bench'. Or run 'assetgen game take' once, which copies the parent's file from the"
                + " game into the project."
        )
        .WithGame("Give the recipe a 'bench'.");

    public static readonly Code BadHitbox = Code.Fatal(
        "AG7511",
        "A box that cannot be part of a hitbox",
        "A box is six numbers in blocks, its least corner and then its most. The game keeps track of a block's parts "
            + "for 15 blocks to each side of it.",
        "Write the box as [least x, y, z, most x, y, z]; [0, 0, 0, 1, 1, 1] is a whole block."
    );

    public static readonly Code KeysAtOdds = Code.Fatal(
        "AG7512",
        "Keys that cannot go together",
        "The game has room for only one of the two, or one needs what the other takes away.",
        "Remove one of them."
    );

    public static readonly Code DropsTooDeep = Code.Fatal(
        "AG7513",
        "Drop lists that name one another too deeply",
        "The game refuses a list that holds only names of the pack's other lists, so one of those is copied into it, "
            + "until an item is reached. That is done for up to 64 lists.",
        "Add an item to one of the lists on the way."
    );

    public static readonly Code TiedToParent = Code.Warning(
        "AG3230",
        "A child that turns into its parent",
        "A block, its states and the rules that join it to its neighbours are inherited as they are, so they are still "
            + "the parent's. Players who place or use the child get the parent.",
        "Write that part in the child, with the child's id."
    );

    public static readonly Code ReplacementsRace = Code.Warning(
        "AG3231",
        "A pack that replaces both an asset and its child",
        "When an asset is replaced, the game loads its own files of that asset's children again, at the same time as "
            + "the pack's. Whichever finishes last counts, so on some starts the pack's child is lost.",
        "Change only one of the two. In place of the parent, you can change each of its children."
    );

    public static readonly Code ChangeReachesChildren = Code.Info(
        "AG3232",
        "A change that reaches other items",
        "The children of a changed item inherit the change, unless they set the same key themselves.",
        "If that is meant, there is nothing to do. Otherwise, add a child of the item and leave the item as " + "it is."
    );

    public static readonly Code NamesParent = Code.Info(
        "AG3233",
        "A child that drops or names its parent",
        "Drops, stages of growth and interactions are inherited as they are, so they still name the parent.",
        "If that is meant, there is nothing to do. Otherwise, write that part in the child, with the child's " + "id."
    );

    public static readonly Code RoleIgnoresKey = Code.Warning(
            "AG7521",
            "A creature's parent overrides one of its keys",
            "The game's role accepts the value and then puts its own in its place. If AssetGen has the role's file, "
                + "the creature is written as a copy of it, in which the value counts.",
            "Run 'assetgen game take' once, which copies the role's file from the game into the project. Or build"
                + " with --game and the path of the game's Assets.zip."
        )
        .WithGame(
            "The game that was given does not have this role's file. Give the whole of its Assets.zip, or remove "
                + "the key."
        );

    public static readonly Code RoleLacksParameter = Code.Fatal(
        "AG7522",
        "A role that cannot be varied in this way",
        "A variant can set only the parameters that its template declares, and the game refuses a role that sets another.",
        "Remove the key, or choose another parent."
    );
}
