namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code IdTwice = Code.Warning(
        "AG3201",
        "Two assets with one id",
        "An asset's id is its file's name, whatever its subfolder and case, so the game keeps only one of the "
            + "two.",
        "Rename or remove one of them."
    );

    public static readonly Code IdSpelling = Code.Warning(
        "AG3202",
        "An id that is badly spelled",
        "The game logs a warning for a lower-case letter at the start of an id or after an underscore, and "
            + "commands cannot name an id with a space.",
        "Spell it in Upper_Snake_Case."
    );

    public static readonly Code ReplacesGame = Code.Warning(
        "AG3203",
        "An asset that replaces the game's",
        "An asset with the id of one of the game's, or a file at the same path, takes its place whole, for every "
            + "player and without a word.",
        "Rename it. If it is meant, say 'replaces: true' in its definition, or list it under 'replaces' in "
            + "assetgen.yaml."
    );

    public static readonly Code ParentCycle = Code.Error(
        "AG3204",
        "Parents that go round in a cycle",
        "None of the assets can be loaded before the others, so the server does not boot.",
        "Remove the Parent of one of them."
    );

    public static readonly Code InheritedName = Code.Warning(
        "AG3205",
        "An item that shows its parent's name",
        "TranslationProperties is inherited, so a child does not fall back to the key that its id would give.",
        "Give the item its own TranslationProperties."
    );

    public static readonly Code PartlyOverridden = Code.Warning(
        "AG3206",
        "An object that loses its parent's keys",
        "Gathering.Breaking and Armor replace the parent's whole; they are not merged key by key.",
        "Copy the parent's other keys of this object into the child; 'assetgen show' with the parent's id "
            + "prints them."
    );

    public static readonly Code UnknownAssetKey = Code.Warning(
        "AG3210",
        "A key that the game does not know",
        "The game ignores it, so a mistyped key loses its setting. Keys are matched in their exact case.",
        "Remove it, or start it with $ to make it a comment."
    );

    public static readonly Code WrongKind = Code.Error(
        "AG3211",
        "A value of the wrong kind",
        "The game converts nothing: a number in quotes, or 5.0 for a whole number, makes the asset fail to load, "
            + "and the server does not boot.",
        "Write the value in the form that its key takes."
    );

    public static readonly Code OutOfRange = Code.Error(
        "AG3212",
        "A value out of range",
        "The asset fails to load, and the server does not boot.",
        "Use a value within the range."
    );

    public static readonly Code NotAChoice = Code.Error(
        "AG3213",
        "A value that is none of its key's choices",
        "The asset fails to load, and the server does not boot.",
        "Use one of the choices."
    );

    public static readonly Code KeyRequired = Code.Error(
        "AG3214",
        "A key that the game requires",
        "The asset fails to load without it, and the server does not boot.",
        "Add the key."
    );

    public static readonly Code KeyTwice = Code.Warning(
        "AG3215",
        "A key that is given twice",
        "The game keeps only the later value.",
        "Remove one of the two."
    );

    public static readonly Code Inconsistent = Code.Warning(
        "AG3216",
        "Values that do not go together",
        "The game loads the asset, but it cannot work as it is written.",
        "Correct one of the values."
    );

    public static readonly Code MissingReference = Code.Error(
        "AG3220",
        "A name that nothing defines",
        "It is not in the pack, the game or a mod that the pack depends on. The asset fails to load, and the "
            + "server does not boot.",
        "Correct the name, or add what it names. If another mod has it, add --with and that mod's folder, zip"
            + " or jar."
    );

    public static readonly Code NotFound = Code.Warning(
        "AG3221",
        "A name that was not found",
        "It is not in the pack or the game, but the server may still boot: an index can be older than the game, a "
            + "mod that was not given can have it, and the game does not check some fields, such as a recipe's items.",
        "Correct the name. If the game has gained it lately, run 'assetgen game index' again or give a newer "
            + "--game. If another mod has it, add --with and that mod's folder, zip or jar."
    );

    public static readonly Code NearMiss = Code.Warning(
        "AG3222",
        "A name that is one slip from a known one",
        "It could not be looked up, and is most likely mistyped.",
        "Correct the name. If it is right, add --game and the path of the game's Assets.zip, so that it can "
            + "be looked up."
    );

    public static readonly Code NotVerified = Code.Info(
        "AG3223",
        "Names that could not be looked up",
        "Packs name the game's items, models, sounds and texts freely, and nothing is known of those without the game or an index of it. So too of what another mod has, and of keys and types that are newer than AssetGen's facts.",
        "Add --game and the path of the game's Assets.zip. Or run 'assetgen game index' once, and keep the "
            + "game.index that it writes."
    );

    public static readonly Code WrongRoot = Code.Error(
        "AG3224",
        "A file in the wrong folder or of the wrong type",
        "Each key takes files only from some folders of Common/, and with one extension. The asset fails to load, "
            + "and the server does not boot.",
        "Move or convert the file, and correct the path."
    );

    public static readonly Code WrongCase = Code.Error(
        "AG3225",
        "A path in the wrong case",
        "The game matches paths exactly, on Windows too. The asset fails to load, and the server does not boot.",
        "Spell the path as the file is spelled."
    );

    public static readonly Code UnknownTab = Code.Warning(
        "AG3226",
        "A tab that the creative library lacks",
        "An item names a tab as Section.Tab, and is listed nowhere if there is none.",
        "Correct the name, or add the tab."
    );

    public static readonly Code UnknownGatherType = Code.Warning(
        "AG3227",
        "A block that no tool gathers",
        "A tool mines a block only if it has a spec of the block's GatherType.",
        "Use one of the game's gather types, such as Rocks, or add a tool that lists this one under " + "Tool.Specs."
    );

    public static readonly Code WrongFormat = Code.Error(
        "AG3401",
        "A file that is not what its name says",
        "The game takes only PNG for pictures and Ogg Vorbis for sounds.",
        "Export the file again in that format; renaming it is not enough."
    );

    public static readonly Code WrongPictureSize = Code.Warning(
        "AG3402",
        "A picture of the wrong size",
        "An item's icon is 64x64 and a cube's face 32x32. The sides of a model's or particle's texture are "
            + "multiples of 32.",
        "Resize the picture, or pad it on the right and at the bottom."
    );

    public static readonly Code UnfitSound = Code.Error(
        "AG3403",
        "A sound that its key does not take",
        "A sound that is played at a place must be mono, a block's ambient sound must loop, and a bench's must "
            + "not. The asset fails to load, and the server does not boot.",
        "Use another sound, or change this one."
    );

    public static readonly Code BrokenSpareModel = Code.Warning(
        "AG3404",
        "A broken model that no asset is known to use",
        "It does no harm until something uses it.",
        "Export it again, or remove it."
    );

    public static readonly Code CopyOfId = Code.Info(
        "AG3207",
        "Two files with one id and the same content",
        "An asset's id is its file's name, whatever its subfolder, so the game keeps one of the two. They say the same until one is edited.",
        "Remove one of them."
    );

    public static readonly Code EmptyDrop = Code.Error(
        "AG3208",
        "A drop list with nothing to drop",
        "The game looks for an item in a list's container as it loads it, before the pack's other lists are there. Without one the list fails to load, and the server does not boot.",
        "Write at least one item in the list itself."
    );

    public static readonly Code EndlessDrop = Code.Error(
        "AG3209",
        "A drop list that includes itself",
        "The game follows the lists until its stack overflows.",
        "Remove the container that leads back to this list."
    );

    public static readonly Code RetiredKey = Code.Warning(
        "AG3217",
        "A key that an update took away",
        "The target version loads the asset and passes over the key, so its setting is lost.",
        "Use the key that replaced it."
    );

    public static readonly Code RetiredChoice = Code.Error(
        "AG3218",
        "A choice that an update took away",
        "The asset fails to load in the target version, and the server does not boot.",
        "Use the choice that replaced it."
    );

    public static readonly Code UnknownChoice = Code.Warning(
        "AG3219",
        "A choice that is not known",
        "The last list of this key's choices that is known is older than the target. Unless the game has gained this one since, the asset fails to load.",
        "Use one of the known choices, or give the schemas of your game with --game."
    );

    public static readonly Code BadAnimation = Code.Warning(
        "AG3405",
        "An animation that the game cannot read",
        "The client reads a .blockyanim whole or not at all, so with one wrong value it never plays. Times and texture offsets are whole numbers.",
        "Correct the value, or export the animation again."
    );

    public static readonly Code NoLook = Code.Warning(
        "AG3228",
        "An item with no look of its own",
        "An item that is no block is drawn by its Model and Texture, in the hand and on the ground.",
        "Give it a Model and a Texture, or a Parent that has them."
    );

    public static readonly Code Contradiction = Code.Error(
        "AG3229",
        "Values that the game refuses together",
        "Each is sound alone, but with both the asset fails to load.",
        "Correct one of the two."
    );
}
