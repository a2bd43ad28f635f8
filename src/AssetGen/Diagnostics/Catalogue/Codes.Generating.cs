namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code MissingAsset = Code.Fatal(
        "AG2001",
        "A mask or other source file is missing",
        "A definition names a file that is neither in the project nor built in.",
        "Add the file, or correct its path. The path starts at the folder of assetgen.yaml, like " + "assets/coin.png."
    );

    public static readonly Code BrokenPicture = Code.Fatal(
        "AG2002",
        "A picture cannot be read",
        "A mask must be a whole PNG file, of any colour type and depth, of at most 4096 pixels on a side.",
        "Export the picture again as a PNG."
    );

    public static readonly Code PathClash = Code.Fatal(
        "AG2003",
        "Two outputs at one path",
        "Two files would land on one another, here or on a system that ignores case.",
        "Rename or remove one of the two."
    );

    public static readonly Code BadPath = Code.Fatal(
        "AG2004",
        "A path that not every system can hold",
        "A pack must unzip on Windows too, and no path may lead out of it.",
        "Rename it, with letters, digits and underscores."
    );

    public static readonly Code RecipeNotLoaded = Code.Warning(
        "AG2005",
        "A recipe where the game does not look",
        "An id with a slash in it is a path in the pack, and the game loads recipes only from Server/Item/Recipes/.",
        "Use an id without a slash, or start it with Server/Item/Recipes/."
    );

    public static readonly Code UnwritableText = Code.Fatal(
        "AG2006",
        "A text that .lang cannot hold",
        "The format has two escapes, \\n and \\t, and none for a backslash; and a key ends at its first '='.",
        "For a line break, use \\n inside double quotes. Otherwise reword the text or the key."
    );

    public static readonly Code IconNotDrawn = Code.Warning(
            "AG2007",
            "An icon that could not be drawn",
            "The item's model or texture is broken, or is the game's own, and so the icon is a plain cube.",
            "If the file is yours, put it at that path under public/. If it is the game's, run 'assetgen game "
                + "take' once. A finished icon in public/Icons/ItemsGenerated/, named after the item, does as well."
        )
        .WithGame(
            "Correct the path, or put a file of your own at that path under public/. A finished icon in "
                + "public/Icons/ItemsGenerated/, named after the item, does as well."
        );

    public static readonly Code OddTranslation = Code.Warning(
        "AG2008",
        "A translation that does not fit",
        "A row of an imported table has a key that the project no longer has, or other placeholders than its English.",
        "Correct the row; or export a new table."
    );

    public static readonly Code BadLangLine = Code.Error(
        "AG3101",
        "A line that drops its whole .lang file",
        "For one line without '=', a key or a text, a repeated key or an unfinished continuation, the game drops "
            + "every text in the file.",
        "Write each line as 'key = text', or start it with # to make it a comment."
    );
}
