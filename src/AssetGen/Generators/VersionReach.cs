using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Generators;

/// <summary>Looks beyond the target, at the versions that some output differs for.</summary>
internal static class VersionReach
{
    /// <summary>Oldest first.</summary>
    public static IEnumerable<TargetGame> OtherVersions(this TargetGame game) =>
        GameVersions.All.Where(version => version != game.Version).Select(version => new TargetGame(version));

    /// <summary>Reports where a manifest admits several versions, and some of the output is wrong for one of them.</summary>
    /// <param name="context">The build.</param>
    /// <param name="position">What that output follows from.</param>
    /// <param name="output">It begins the message.</param>
    /// <param name="serves">Whether it is right for another version too.</param>
    /// <param name="code">The finding's code, where it is not the one for a plugin's output.</param>
    public static void ReportUnserved(
        this ProjectContext context,
        SourcePosition position,
        string output,
        Func<TargetGame, bool> serves,
        Code? code = null
    )
    {
        if (context.AdmittedVersions is not { Count: > 1 } admitted || !HasManifest(context))
        {
            return;
        }

        List<Version> failed =
        [
            .. context.Game.OtherVersions().Where(other => !serves(other)).Select(other => other.Version),
        ];
        List<Version> served = [.. GameVersions.All.Except(failed)];
        if (failed.FindAll(admitted.Contains) is [_, ..] unserved)
        {
            var limit = GameVersions.All.FirstOrDefault(version => version > served[^1]);
            var range = $">={served[0]}.0" + (limit is null ? "" : $" <{limit}.0");
            context.Diagnostics.Report(
                code ?? Codes.ServesFewerVersions,
                position,
                $"{output} is for {Join(served)}, but the manifest admits {Join(unserved)}",
                $"Write serverVersion: \"{range}\" in the manifest, or build once for each version with --target."
            );
        }
    }

    private static string Join(List<Version> versions) => Words.Join(versions.Select(version => version.ToString()));

    private static bool HasManifest(ProjectContext context) =>
        context.Settings.Manifest is not null
        || !context.Settings.Has(nameof(PackSettings.Manifest))
        || context.Authored.Find(Pack.ManifestPath) is not null;
}
