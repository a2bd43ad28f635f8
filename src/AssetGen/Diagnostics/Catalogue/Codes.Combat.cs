namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code Unminable = Code.Warning(
        "AG7630",
        "No pickaxe can mine a block",
        "A tool does nothing to a block whose Quality is above its own, and none that players can get is good enough.",
        "Lower the block's tier, or add a pickaxe of that tier that is made from something else."
    );

    public static readonly Code HitNeedsNewerGame = Code.Warning(
        "AG7631",
        "A weapon's onHit does not load on every version that the manifest admits",
        "A weapon with onHit names the steps that the target runs after a hit, and a server that lacks them does not "
            + "start. A manifest with no serverVersion admits every version.",
        "Narrow the manifest's serverVersion, or build once for each version with --target."
    );
}
