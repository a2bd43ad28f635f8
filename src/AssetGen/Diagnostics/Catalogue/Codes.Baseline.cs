namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code BadBaseline = Code.Fatal(
        "AG9301",
        "The baseline cannot be read",
        "assetgen.baseline lists the findings that are no longer reported. It is damaged, or from a later version.",
        "Correct the line, or write the file anew with 'assetgen check --write-baseline'."
    );

    public static readonly Code GoneFromBaseline = Code.Info(
        "AG9302",
        "An entry of the baseline no longer occurs",
        "The finding was fixed, or its file was moved. While the entry stays, the same fault could return unnoticed.",
        "Delete the line, or run 'assetgen check --write-baseline'."
    );

    public static readonly Code PackNotFound = Code.Fatal(
        "AG9303",
        "The pack's folder is not known",
        "The setting 'pack' names no folder, or a repository holds several packs and nothing says which is meant.",
        "Give the folder that holds manifest.json, Server/ and Common/, such as src/main/resources."
    );

    public static readonly Code NotBuiltWithoutModId = Code.Info(
        "AG9304",
        "A folder of sources is not built",
        "Beside a hand-written pack, public/, overlay/, lang/ and ui/ may be the repository's own, so they are read only once there is a modId.",
        "If the folder is meant for AssetGen, add 'modId' to assetgen.yaml."
    );

    public static readonly Code SettingsNotRead = Code.Warning(
        "AG9305",
        "The settings of a pack that holds C# are not read",
        "Checking a folder that has a manifest.json never runs code, since it may be a stranger's pack.",
        "Move the pack into a folder of its own, and name that with 'pack'."
    );
}
