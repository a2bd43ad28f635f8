namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code BrokenPrefab = Code.Warning(
        "AG3720",
        "A prefab that the game cannot load",
        "The server starts, since it reads a prefab only when something places it. Then it logs an error, and places "
            + "nothing of the prefab.",
        "Correct the file here, or save the prefab again from the game."
    );

    public static readonly Code PrefabVersion = Code.Warning(
        "AG3721",
        "A prefab in another version of the format",
        "The game reads one version, and refuses an older or a newer prefab when something places it.",
        "If the prefab was written by hand or by a script, correct the number. Otherwise save it again from the game."
    );

    public static readonly Code HugePrefab = Code.Warning(
        "AG3722",
        "A prefab that is too large",
        "The server parses a prefab's JSON whole, which takes many times its size in memory. AssetGen warns above "
            + "128 MB, reads none above 1 GB, and looks up the first 10,000 different names of each.",
        "Split the prefab, or save it from the game in the binary form (.lpf)."
    );

    public static readonly Code UnplaceableBlock = Code.Warning(
        "AG3723",
        "A prefab names a state or an item that is no block",
        "The prefab loads, and the game puts a placeholder for an unknown block at each such position.",
        "Name a block, or one of the states under its 'State.Definitions'."
    );

    public static readonly Code MissingPrefab = Code.Warning(
        "AG3724",
        "A path that leads to no prefab",
        "The asset loads. World generation's props then place nothing and raise no error, and a world modifier or a "
            + "growing plant throws. A path starts below Server/Prefabs/, and is matched in its exact case.",
        "Correct the path, or add the prefab. If another mod has it, add --with and that mod's folder, zip or" + " jar."
    );

    public static readonly Code BrokenOtherJson = Code.Warning(
        "AG3725",
        "Broken JSON in a file that is no asset",
        "The server does not load the file as an asset, but a plugin or a world that reads it will most likely fail. "
            + "Comments are allowed here, since many readers take them.",
        "Correct the JSON here, or remove the file."
    );

    public static readonly Code MissingPatchTarget = Code.Warning(
        "AG3726",
        "A patch without a target",
        "The plugin Patchly merges X.patch into the X.json that some pack has in the same folder of assets. Where none "
            + "has, it logs a warning and leaves the patch out.",
        "Give the patch the same path as the file that it changes. If another mod has that file, add --with "
            + "and that mod, or name the mod under \"$Requires\" in the patch."
    );

    public static readonly Code NotLookedInto = Code.Info(
        "AG3727",
        "Files that were not looked into",
        "AssetGen does not know the content of binary prefabs, saved worlds, patches and plugins' own files. Those in "
            + "JSON under Server/ are parsed, and no more.",
        "Try these files in the game."
    );
}
