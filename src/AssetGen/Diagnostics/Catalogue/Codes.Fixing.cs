namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code FixDropped = Code.Info(
        "AG9101",
        "A fix that was not applied",
        "Each fix is checked before it is written. This one would have added an error, or its file may not be edited.",
        "Correct the fault by hand."
    );

    public static readonly Code ChangedSinceRead = Code.Fatal(
        "AG9102",
        "A file changed while it was being fixed",
        "Something else saved the file after AssetGen had read it, and writing it would have lost that change.",
        "Run the command again."
    );

    public static readonly Code RenameRefused = Code.Fatal(
        "AG9103",
        "An id that cannot be renamed",
        "The new id is taken, the old one is not the author's to choose, or the pack would have a new error. No file has changed.",
        "Choose another name."
    );

    public static readonly Code NotRenamed = Code.Warning(
        "AG9104",
        "A use of the old id that was not changed",
        "It stands in code, in a table, in another mod or at a place whose meaning is not known, so it cannot be edited safely.",
        "If it means the renamed id, change it by hand."
    );
}
