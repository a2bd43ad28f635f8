namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code StateNotRecolored = Code.Warning(
        "AG7670",
        "A texture of a parent's state is not at hand",
        "A 'color' beside a 'parent' also recolours the textures of the parent's states, such as a lit furnace. "
            + "Without the file, that state keeps the parent's colour.",
        "Run 'assetgen game take' once to store the file in the project, or build with --game."
    );
}
