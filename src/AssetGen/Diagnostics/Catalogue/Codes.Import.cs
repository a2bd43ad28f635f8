namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code FolderInUse = Code.Fatal(
        "AG3901",
        "A folder that is not empty",
        "An import writes a whole project, and never among files that are there already.",
        "Give the name of a new folder."
    );

    public static readonly Code LeftOut = Code.Warning(
        "AG3902",
        "A file that an import leaves out",
        "Builds pass over hidden files and editors' backups, and cannot hold a path that Windows forbids or that "
            + "differs from another only in case.",
        "If the pack needs it, copy it into overlay/ under another name."
    );

    public static readonly Code CodeLeftOut = Code.Info(
        "AG3903",
        "Compiled code that an import leaves out",
        "A project holds a jar's assets, and not its classes.",
        "Build the plugin's jar from its own sources, with dist/ as its resources."
    );

    public static readonly Code NotReproduced = Code.Warning(
        "AG3904",
        "A file that a build does not give as it was",
        "The imported project was built and compared with the pack, and this file differs.",
        "Compare the two, and see that the change is harmless."
    );

    public static readonly Code ImportedFault = Code.Warning(
        "AG3905",
        "An error that the pack came with",
        "The project has it too. Where its code can be lowered, assetgen.yaml makes it a warning, so that the "
            + "project builds as it is.",
        "Correct the fault, and then remove its code from 'diagnostics' in assetgen.yaml."
    );
}
