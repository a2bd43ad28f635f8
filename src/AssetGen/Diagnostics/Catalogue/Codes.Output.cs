namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code NotOurs = Code.Fatal(
        "AG9001",
        "A file that someone else made or changed",
        "The build would replace or remove a file, or a line of a .lang file, that it did not write.",
        "Move what you want to keep to overlay/ or into a definition; or run again with --force to lose it."
    );

    public static readonly Code BadLedger = Code.Fatal(
        "AG9002",
        "The ledger cannot be read",
        "The ledger says which files are AssetGen's to replace and remove. It is damaged, or from a later version.",
        "Delete the file .assetgen-ledger in the output folder, or run again with --force. The files that it "
            + "listed are then treated as someone else's."
    );

    public static readonly Code BadTarget = Code.Fatal(
        "AG9003",
        "A place that cannot be written to safely",
        "Writing there would follow a link out of the output folder, replace a folder, or mix output with sources.",
        "Remove what is in the way, or choose another output folder."
    );

    public static readonly Code Unwritable = Code.Fatal(
        "AG9004",
        "Writing failed",
        "The disk is full, or a file or folder is read-only or in use.",
        "Make room, or close the program that holds the file, and build again; that finishes the job."
    );

    public static readonly Code PackInstalledTwice = Code.Warning(
        "AG9006",
        "Another pack has the same id",
        "A server does not boot with two packs of one Group:Name in its mods folder.",
        "Remove the other one, which is often an older zip of this pack."
    );

    public static readonly Code InstalledBefore = Code.Warning(
        "AG9007",
        "The pack may be installed under an earlier modId too",
        "Another folder among the mods was written by AssetGen, has much the same assets, and names no project that exists.",
        "If it is this pack under an earlier modId, delete that folder."
    );

    public static readonly Code ToolFromFeed = Code.Warning(
        "AG9008",
        "CI that does not use the project's own copy of AssetGen",
        "AssetGen is on no feed. A restore of its name fails, or runs the code of whoever has taken that name.",
        "Install it from .github/assetgen/, as the workflow of a new project does."
    );

    public static readonly Code PreviewScriptLeftOut = Code.Info(
        "AG9009",
        "A script that the preview leaves out",
        "The preview's core scripts cannot be replaced, and nor can pages/items.js, pages/ui.js and pages/world.js. "
            + "A copy from an earlier release would break the site, so the built-in pages are shown.",
        "Move your changes into a script with a name of its own in templates/preview/pages/, and delete this file."
    );

    public static readonly Code OutOfDate = Code.Fatal(
        "AG9005",
        "The output is out of date",
        "With --verify, the output folder differs from what the definitions give.",
        "Run 'assetgen build'."
    );
}
