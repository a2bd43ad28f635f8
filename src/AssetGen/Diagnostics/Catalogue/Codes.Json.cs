namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code BadJson = Code.Error(
        "AG3001",
        "JSON that the game refuses",
        "The game reads plain UTF-8 JSON, with no byte-order mark, comment or trailing comma. One asset that fails "
            + "to load stops the server from booting.",
        "Correct the JSON here."
    );
}
