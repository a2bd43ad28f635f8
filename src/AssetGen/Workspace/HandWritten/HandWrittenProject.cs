using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Workspace.HandWritten;

/// <summary>How a project changes when the folder that it is built into has files of its own.</summary>
internal static class HandWrittenProject
{
    /// <summary>A build takes all that is in these, and a repository may well have folders of the same names.</summary>
    private static readonly string[] CopiedFolders = ["public", "overlay", "lang", "ui"];

    public static LoadedProject Around(ExistingFiles existing, LoadedProject project)
    {
        const string ManifestKey = nameof(PackSettings.Manifest);
        var (settings, folder) = (project.Definitions.Settings, project.Folder);
        if (settings.Pack is not null && !settings.Has(ManifestKey))
        {
            // A key without a value is what "manifest: false" gives.
            settings = settings with { Given = [.. settings.Given, new GivenKey(ManifestKey, null)] };
        }

        if (settings.Pack is not null && !settings.Has(nameof(settings.ModId)))
        {
            ReportUnbuilt(project, existing);
            folder = folder.Ignoring(CopiedFolders);
        }

        var hasOwnManifest =
            settings.Manifest is not null
            || !settings.Has(ManifestKey)
            || folder.List("overlay").Contains("overlay/" + Pack.ManifestPath);
        settings = hasOwnManifest ? settings : existing.Complete(settings);
        return project with
        {
            Folder = folder,
            Definitions = project.Definitions with { Settings = settings },
            Existing = existing,
        };
    }

    private static void ReportUnbuilt(LoadedProject project, ExistingFiles existing)
    {
        var quiet = project.Folder.ReportingTo(new DiagnosticBag());
        foreach (var name in CopiedFolders)
        {
            if (!RealPath.IsWithin(existing.Folder.Root, quiet.FullPathOf(name)) && quiet.List(name) is [_, ..])
            {
                project.Findings.Report(
                    Codes.NotBuiltWithoutModId,
                    SourcePosition.Of(name),
                    $"{name}/ is not built into the pack, since the project has no modId"
                );
            }
        }
    }
}
