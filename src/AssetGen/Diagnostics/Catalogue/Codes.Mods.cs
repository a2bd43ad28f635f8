namespace AssetGen.Diagnostics;

internal static partial class Codes
{
    public static readonly Code OrderOfLoading = Code.Info(
        "AG9501",
        "The order in which a mods folder loads",
        "Packs load after those that they depend on, and otherwise by their ids. Of two assets or files the later counts, and of two texts the earlier.",
        "To change it, give a manifest a dependency or LoadBefore."
    );

    public static readonly Code MissingDependency = Code.Error(
        "AG9502",
        "A dependency that is not among the mods",
        "If a pack with assets lacks one, the server loads no assets at all and does not boot. A plugin that lacks one is not started.",
        "Add that mod to the folder, or remove the one that needs it."
    );

    public static readonly Code UncheckedDependency = Code.Warning(
        "AG9503",
        "A pack that is loaded with another version of its dependency",
        "Between two packs of assets the server does not compare versions, so the pack loads with a dependency that it was not made for.",
        "Widen the range, or use another version of that mod."
    );

    public static readonly Code ModsConflict = Code.Warning(
        "AG9504",
        "Two mods bring the same asset, file or text",
        "Only one of the two is used, and neither mod depends on the other, so their authors may not know of it.",
        "Rename it in one of the two. If it is meant, make one mod an optional dependency of the other."
    );
}
