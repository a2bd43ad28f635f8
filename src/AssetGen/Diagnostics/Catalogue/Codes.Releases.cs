namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code ReleasedIdGone = Code.Warning(
        "AG9201",
        "A released id is gone",
        "Players' worlds hold items, blocks and creatures by their ids, and the game has nothing for an id that no pack has.",
        "If it was renamed, give its definition 'renamedFrom' with the earlier name; in a hand-written pack, keep a file under that id. To accept the loss, delete this line."
    );

    public static readonly Code BadReleaseRecord = Code.Fatal(
        "AG9202",
        "released.txt cannot be read",
        "The file says which versions and ids players have. It is damaged, or from a later version of AssetGen.",
        "Correct the line, or restore the file from version control."
    );

    public static readonly Code ReleaseRecordMerged = Code.Info(
        "AG9203",
        "released.txt has conflict markers",
        "Two branches have each made a release. Players may have either, so the lines of both count.",
        "Delete the markers and keep both sides. The next 'assetgen release' does that too."
    );

    public static readonly Code ForeignReleaseRecord = Code.Info(
        "AG9204",
        "released.txt is not a record of releases",
        "A record has the line 'format 1'. A file without it is taken to be your own, and no id is checked against it.",
        "Put the line back. If the file is your own, rename it before you run 'assetgen release'."
    );

    public static readonly Code VersionReleased = Code.Fatal(
        "AG9205",
        "This version was released with other content",
        "Players and servers tell packs apart by their versions, so one version must mean one content.",
        "Raise the manifest's version. If that release never left your hands, delete its line in released.txt."
    );

    public static readonly Code ReplacesReleasedZip = Code.Fatal(
        "AG9206",
        "The zip of a release would be replaced",
        "The zip is what players were given, and the pack has changed since.",
        "Raise the manifest's version, or name another file with --zip FILE. --force replaces the zip."
    );

    public static readonly Code ZipOfReleasedVersion = Code.Info(
        "AG9207",
        "A zip has a released version, but other content",
        "Whoever is given this zip cannot tell it from the release.",
        "Raise the manifest's version before you share it."
    );

    public static readonly Code RefusedByModtale = Code.Warning(
        "AG9208",
        "Modtale would refuse the zip",
        "Modtale limits the size of an upload, and takes no scripts, programs, web pages or archives inside a pack.",
        "Take the file out of the pack, or rename it. If you publish elsewhere, write diagnostics: { AG9208: "
            + "off } in assetgen.yaml."
    );

    public static readonly Code NoVersionToRelease = Code.Fatal(
        "AG9209",
        "A release needs a version",
        "A release is recorded under the version in the pack's manifest.json.",
        "Give the pack a manifest with a version, such as 1.0.0."
    );

    public static readonly Code ReleaseWithoutCode = Code.Info(
        "AG9210",
        "The zip lacks the plugin's code",
        "The manifest names a plugin's class, and AssetGen compiles no Java.",
        "Publish the jar that your Java build makes. The version and the ids are recorded all the same."
    );

    public static readonly Code OldIdTaken = Code.Fatal(
        "AG9211",
        "An earlier id cannot be kept",
        "'renamedFrom' keeps a hidden asset under each earlier id, and an id can belong to one asset only.",
        "Take that name out of 'renamedFrom', or give the other definition another id."
    );

    public static readonly Code OldIdNamed = Code.Warning(
        "AG9212",
        "An earlier id is still in use",
        "The id is kept only for what players already have. What names it does not get the renamed item or creature.",
        "Write the new id."
    );
}
