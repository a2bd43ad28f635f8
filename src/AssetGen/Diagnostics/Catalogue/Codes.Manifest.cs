namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code NoManifest = Code.Error(
        "AG3010",
        "A pack without a manifest",
        "The game skips a folder or archive that has no manifest.json at its root.",
        "Add a manifest.json with Group, Name, Version and ServerVersion."
    );

    public static readonly Code BadVersion = Code.Error(
        "AG3011",
        "A version or range that the game cannot read",
        "The game skips a pack whose manifest it cannot parse. Its ranges are stricter than npm's: a bare version "
            + "must end in .0, and no space may follow >, < or =.",
        "Write a range like *, ^0.7.0 or \">=0.5.0 <0.8.0\"."
    );

    public static readonly Code NoServerVersion = Code.Warning(
        "AG3012",
        "A manifest without ServerVersion",
        "The game loads the pack, but lists it to operators as out of date, and logs that it will refuse such "
            + "packs in future.",
        "Add \"ServerVersion\": \"^0.7.0\", or \"*\" for any version."
    );

    public static readonly Code DatedServerVersion = Code.Warning(
        "AG3013",
        "A ServerVersion in the old form",
        "Before 0.5 it named one build. The game now takes that for any version, and logs a warning.",
        "Write a range, like ^0.7.0."
    );

    public static readonly Code JarWithoutAssets = Code.Error(
        "AG3014",
        "A jar whose assets are not loaded",
        "The game looks for assets in a jar only if its manifest says so, and skips them in silence otherwise.",
        "Add \"IncludesAssetPack\": true to the manifest."
    );

    public static readonly Code PluginWithoutAssets = Code.Warning(
        "AG3015",
        "A plugin whose jar will load no assets",
        "A folder or zip loads either way, but the manifest has Main, so the pack is to become a jar.",
        "Add \"IncludesAssetPack\": true to the manifest."
    );

    public static readonly Code IncompleteManifest = Code.Warning(
        "AG3016",
        "A manifest without a group or a version",
        "A pack's id is Group:Name, and other packs depend on it by that id and its version.",
        "Add the key."
    );

    public static readonly Code UnfilledManifest = Code.Info(
        "AG3017",
        "A manifest that a build tool fills in",
        "A plugin's sources have placeholders such as ${version}, which Gradle or Maven replaces.",
        "Check the built jar to have them checked too."
    );

    public static readonly Code UnfilledJar = Code.Warning(
        "AG3018",
        "A placeholder in a built jar",
        "The build did not replace it. In a version or a range, that makes the game skip the mod.",
        "Have the build expand manifest.json, and build again."
    );

    public static readonly Code NoLoadOrder = Code.Error(
        "AG3019",
        "Packs that cannot be put in an order",
        "Two packs have one id, or each must load before the other. The server does not boot.",
        "Remove one of the two demands, or rename one pack."
    );

    public static readonly Code NoMainClass = Code.Error(
        "AG3021",
        "A jar whose plugin cannot be started",
        "The game loads a jar only as a plugin, by the class that the manifest's Main names. Without it, neither code nor assets load.",
        "Write the full name of the class that extends JavaPlugin, with its package."
    );

    public static readonly Code WrongDependency = Code.Error(
        "AG3022",
        "A dependency of the wrong version",
        "The game does not load a plugin whose dependency is there in a version outside the manifest's range, nor a pack that needs a plugin of such a version.",
        "Widen the range, or use another version of that mod."
    );

    public static readonly Code WrongOptionalDependency = Code.Warning(
        "AG3023",
        "An optional dependency of the wrong version",
        "The mod that was given is outside the range that the manifest has for it.",
        "Widen the range, or use another version of that mod."
    );

    public static readonly Code TargetNotAdmitted = Code.Warning(
        "AG3024",
        "A ServerVersion that leaves out the target",
        "That version of the game loads the pack, but tells every operator that it is out of date.",
        "Widen the range to admit the target."
    );
}
