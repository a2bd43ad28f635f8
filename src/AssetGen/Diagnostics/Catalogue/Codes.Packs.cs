namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code RefusedPack = Code.Fatal(
        "AG3002",
        "An archive or folder that is not safe to read",
        "A pack is refused unread if it is damaged, if an entry leads out of it, or if it has more than 200,000 "
            + "files, a file of more than 128 MB, or more than 512 MB in all once unpacked. Except for import, prefabs "
            + "do not count towards those sizes, and may come to 16 GB.",
        "Get the pack again from its author, or zip it anew."
    );

    public static readonly Code WrappedPack = Code.Error(
        "AG3003",
        "A pack whose files are not at its root",
        "The game looks for manifest.json, Server/ and Common/ at the very top of a folder or archive, and skips "
            + "one where they are deeper.",
        "Use what is inside that folder as the pack: zip its contents, not the folder."
    );

    public static readonly Code UnportablePath = Code.Warning(
        "AG3004",
        "A path that not every system can hold",
        "The pack cannot be unpacked as it is on Windows or macOS, where some names are forbidden and case is ignored.",
        "Rename it, with letters, digits and underscores."
    );

    public static readonly Code LinkNotFollowed = Code.Warning(
        "AG3005",
        "A link that is not followed",
        "In a pack that is checked or imported, only links to the pack's own files are followed.",
        "Put the file itself in the pack."
    );

    public static readonly Code BadGame = Code.Fatal(
        "AG3006",
        "Not the game's assets, or not a mod",
        "--game takes Assets.zip, a folder with Common/ and Server/, a game.index, a list of paths, or the folder of "
            + "the game's generated schemas. --with takes a built pack.",
        "Give the game's Assets.zip, or write the index again with 'assetgen game index'."
    );

    public static readonly Code BadSchema = Code.Warning(
        "AG3007",
        "A schema that cannot be read",
        "A file among the game's generated schemas is not JSON, so what it describes is checked only by the "
            + "built-in rules.",
        "Generate the schemas again, into an empty folder."
    );

    public static readonly Code NotLoaded = Code.Warning(
        "AG3020",
        "A file that the game does not load",
        "The folder and the extension decide an asset's type. The game passes over any other file without a word.",
        "Move it into the folder of its type, such as Server/Item/Items/. If a plugin reads it, name that among "
            + "the manifest's dependencies."
    );

    public static readonly Code LegacyEntryName = Code.Error(
        "AG3008",
        "An archive with a name that is not in UTF-8",
        "Windows Explorer and old tools store a name with accents in code page 437 or another of DOS. The server "
            + "reads archives with Java, which refuses the whole of such a one.",
        "Rename the file with plain letters, digits and underscores, or zip the pack with a tool that writes UTF-8."
    );

    public static readonly Code DamagedFile = Code.Warning(
        "AG3009",
        "A file that players get, but cannot use",
        "The server sends pictures, sounds and fonts on without decoding them, so it starts with one that is cut "
            + "short, is of another format than its name says, or is a Git LFS pointer.",
        "Export the file again, as PNG or Ogg Vorbis."
    );

    public static readonly Code DecomposedName = Code.Warning(
        "AG3025",
        "A name in macOS's decomposed form",
        "macOS may store ü as a u and two dots. That looks the same as the ü of a keyboard, but to the server it is "
            + "another name.",
        "Rename it, with plain letters, digits and underscores."
    );
}
