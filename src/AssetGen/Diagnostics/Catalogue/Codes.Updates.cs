namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code OriginalChanged = Code.Warning(
        "AG9401",
        "The game has changed a file that the pack replaces, changes or has taken",
        "The pack's file was written for the earlier one, so it may undo the update or no longer fit.",
        "Compare the two versions of the game's file, and bring over what the pack should have."
    );

    public static readonly Code UpdateUntold = Code.Info(
        "AG9402",
        "What a comparison of two versions cannot tell",
        "Ids that are gone show only with both copies of the game, and files that changed only with their content or checksums.",
        "Give the earlier game's Assets.zip with --since, and the later one's with --game."
    );

    public static readonly Code GameIsNewer = Code.Info(
        "AG9403",
        "The game is newer than AssetGen's facts",
        "Keys, types and bounds may have changed since, so a value that differs from the facts is no error.",
        "Update AssetGen, or give the schemas that your game writes with --game."
    );

    public static readonly Code MayHaveChanged = Code.Warning(
        "AG9404",
        "A value that the newest known game refuses",
        "Your game is newer than AssetGen's facts, and may take it.",
        "See how the game's own files write it: 'assetgen show' prints one of its assets."
    );
}
