using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Workspace.HandWritten;

namespace AssetGen.Checks.Packaging;

/// <summary>Holds the hand-written part of a project's pack to the rules for a pack as it is shipped.</summary>
internal static class HandWrittenChecks
{
    public static void Check(CheckContext context, ExistingFiles existing, PackSettings settings)
    {
        var isTurnedOff = settings.FindGiven(nameof(settings.Manifest))?.Source is not null;
        if (context.Find(Pack.ManifestPath) is { } manifest)
        {
            if (existing.HandWritten.Contains(manifest))
            {
                ManifestChecks.CheckPackaging(context, existing.Folder.Label);
            }
        }
        else if (existing.NamedAt is { } position && !isTurnedOff)
        {
            context.Diagnostics.Report(
                Codes.NoManifest,
                position,
                $"'{settings.Pack}' has no {Pack.ManifestPath}",
                "Add one, or define it under 'manifest'. If your build makes it, write 'manifest: false'."
            );
        }

        // Gathering reports the paths that clash or that not every system can hold.
        PackReader.Gather(existing.HandWritten, context.Diagnostics);
    }
}
