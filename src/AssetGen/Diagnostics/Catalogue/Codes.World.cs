namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code MissingImport = Code.Warning(
        "AG3701",
        "A node of world generation that nothing exports",
        "The world is generated with an empty node in its place, so a part of its terrain or its props is missing. "
            + "Names are matched in their exact case, and each kind of node has its own.",
        "Correct the name, or give a node of the same kind that name under ExportAs."
    );

    public static readonly Code BrokenWorldFile = Code.Warning(
        "AG3702",
        "Broken JSON among the files of world generation",
        "The folder is not known to hold a type of asset. If the game or a plugin does read the file, that fails.",
        "Correct the JSON here, or remove the file."
    );
}
