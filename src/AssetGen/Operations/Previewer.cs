using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Preview;
using AssetGen.Storage;
using AssetGen.Workspace;

namespace AssetGen.Operations;

/// <param name="Build">What was found and written.</param>
/// <param name="BrokenFiles">How many of the pack's files could not be read.</param>
/// <param name="BorrowedFiles">How many pictures and models the site takes from the game or other mods.</param>
internal sealed record PreviewResult(BuildResult Build, int BrokenFiles, int BorrowedFiles);

/// <summary>Writes the preview site of a project, or of anybody's pack.</summary>
internal static class Previewer
{
    /// <summary>A project must pass its checks. Of a finished or hand-written pack, the site shows whatever can be read.</summary>
    public static PreviewResult Write(Snapshot snapshot, string workingFolder, BuildOptions options, bool showsGameArt)
    {
        var project = snapshot.Existing is null ? snapshot.Project : null;
        var root = (snapshot.Project is null ? null : snapshot.Folder.Root) ?? workingFolder;
        var folder = OutputFolder.At(options.Output ?? "generated/preview", root);
        var diagnostics = project is null ? snapshot.CopyFindings() : PackChecker.Check(snapshot);
        if (ProjectFolder.Locate(null, root) is { } sources)
        {
            new WriteGuard(sources, diagnostics).AllowsFolder(folder);
        }

        var sourceFolder = project?.Folder.ReportingTo(diagnostics) ?? new ProjectFolder(null, diagnostics);
        if (File.Exists(folder.PathOf(Pack.ManifestPath)) || Directory.Exists(folder.PathOf("Server")))
        {
            diagnostics.Report(
                Codes.BadTarget,
                SourcePosition.Of(folder.Label),
                "this folder holds a pack",
                "Give the site a folder of its own."
            );
        }

        if (diagnostics.HasFailed)
        {
            return new(new BuildResult(diagnostics), 0, 0);
        }

        var site = new PreviewSite(snapshot, sourceFolder, showsGameArt);
        var summary = new PackWriter(diagnostics) { Force = options.Force, Progress = options.Progress }.Write(
            new Delivery(folder, site.Create(diagnostics))
        );
        var result = new BuildResult(diagnostics)
        {
            Summary = summary,
            Folder = folder,
            Target = snapshot.Analysis.Game.Version,
        };
        return new(result, site.Broken.Count, site.Media.BorrowedCount);
    }
}
