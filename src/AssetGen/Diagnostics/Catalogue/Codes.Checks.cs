namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code BadVersion = Code.Error(
        "AG3011",
        "A version or range that the game cannot read",
        "The game skips a pack whose manifest it cannot parse. Its ranges are stricter than npm's: a bare version "
            + "must end in .0, and no space may follow an operator.",
        "Write a range like *, ^0.7.0 or \">=0.5.0 <0.8.0\"."
    );

    public static readonly Code NotOnBench = Code.Error(
        "AG3301",
        "A recipe that its bench cannot offer",
        "The bench has no such category or tier, so the game loads the recipe and never shows it.",
        "Use one of the bench's categories and tiers."
    );

    public static readonly Code UnknownBench = Code.Warning(
        "AG3302",
        "A bench, category or tier that is not known",
        "It is neither the pack's own nor among the game's known ones. It may be another mod's, or new.",
        "Check the spelling."
    );
}
