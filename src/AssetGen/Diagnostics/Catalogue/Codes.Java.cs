namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code MissingDocument = Code.Warning(
        "AG3801",
        "A .ui file that a plugin names and that is missing",
        "The plugin's code holds the path as a plain string. A player who is sent a document that the client does not "
            + "have is disconnected.",
        "Correct the path, which starts at Common/UI/Custom/, or add the file."
    );

    public static readonly Code MissingElement = Code.Warning(
        "AG3802",
        "An element that a plugin selects and that is missing",
        "No .ui file of the pack has an element with this id, and neither has the markup in the plugin's code. A "
            + "player who is sent a command for it is disconnected.",
        "Correct the id in the code, or give it to an element."
    );
}
