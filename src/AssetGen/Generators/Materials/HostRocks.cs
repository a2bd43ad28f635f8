using System.Text.Json.Nodes;
using AssetGen.Definitions;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Materials;

/// <summary>The game's ids and textures for the rocks that ore is found in.</summary>
internal static class HostRocks
{
    public static string CobbleOf(Rock rock) => $"Rock_{rock}_Cobble";

    public static JsonObject TexturesOf(Rock rock) =>
        rock == Rock.Sandstone
            ? Map(
                ("Sides", "BlockTextures/Rock_Sandstone_Side.png"),
                ("UpDown", "BlockTextures/Rock_Sandstone_Top.png"),
                ("Weight", 1)
            )
            : Map(("All", $"BlockTextures/Rock_{rock}.png"), ("Weight", 1));
}
