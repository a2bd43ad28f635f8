namespace AssetGen.Diagnostics;

/// <summary>Slips that look fatal, and with which the server still starts.</summary>
internal static partial class Codes
{
    public static readonly Code KeysAfterEnd = Code.Warning(
        "AG3030",
        "Keys after the end of an asset",
        "The server stops reading at the brace that closes the asset's first one. It loads the asset without whatever follows.",
        "Remove the closing brace that comes too early, or move what follows it into a file of its own."
    );

    public static readonly Code FarHitbox = Code.Warning(
        "AG3240",
        "A hitbox that reaches more than 15 blocks from its own",
        "The server loads it, and fills it with blocks that each store the way back to the main one. That way can be "
            + "15 blocks at most, so the parts further out lose their block.",
        "Keep the box from -15 to 16; the unit is a block."
    );

    public static readonly Code BackslashInPrefabPath = Code.Info(
        "AG3728",
        "A prefab's path with backslashes",
        "Java reads a backslash as a separator on Windows, and in a zip or a jar on every system. In a pack that is "
            + "installed as a folder on Linux or macOS, the path leads nowhere.",
        "Write / between folders."
    );
}
