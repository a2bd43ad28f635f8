namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code Unminable = Code.Warning(
        "AG7630",
        "No pickaxe can mine a block",
        "A tool does nothing to a block whose Quality is above its own, and none that players can get is good enough.",
        "Lower the block's tier, or add a pickaxe of that tier that is made from something else."
    );
}
