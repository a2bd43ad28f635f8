using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Generators;
using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Releases;
using AssetGen.Speed;
using AssetGen.Storage;

namespace AssetGen.Building;

/// <summary>The places that a project's build writes to.</summary>
internal sealed class ProjectOutput(string root, BuildOptions options)
{
    public OutputFolder Dist { get; } = OutputFolder.At(options.Output ?? OutputFolder.Dist, root);

    public OutputFolder Generated { get; } = OutputFolder.At("generated", root);

    public OutputFolder Preview { get; } = OutputFolder.At("generated/preview", root);

    public bool IsInstalling { get; init; }

    /// <summary>Folders that the project wrote to before, and whose files go in the same write.</summary>
    public IReadOnlyList<OutputFolder> Abandoned { get; init; } = [];

    private bool IsProject => ProjectFolder.IsProject(root);

    /// <summary>Only a project's own <c>dist</c> is known to be a harmless place before the build has been checked.</summary>
    public OutputFolder? SafeBeforeChecks => options is { Verify: false, Output: null } && IsProject ? Dist : null;

    /// <summary>The last step: writes or verifies a pack unless an earlier step has failed, and then keeps the caches.</summary>
    public BuildResult Write(GeneratedPack built, DiagnosticBag earlier, WorkAhead ahead, BuildStamp? stamp = null)
    {
        var own = earlier.ForAnotherStep();
        var zip = options.Verify ? null : ZipOf(built.Settings);
        CheckPlaces(zip, own);
        var dist = Deliver(Dist, built.Pack, built.ModId) with { LastState = stamp?.LastState, Staged = ahead.Stop() };
        var writer = new PackWriter(own)
        {
            Force = options.Force,
            Zip = zip,
            InspectZip = options.InspectZip + new ReleasedZips(built.Folder, options.Force).Guard,
            Progress = options.Progress,
        };
        var summary =
            earlier.HasFailed || own.HasFailed ? null
            : options.Verify ? writer.Verify(dist)
            : writer.Write([
                dist,
                Deliver(Generated, built.Extras, built.ModId),
                .. Abandoned.Select(folder => Deliver(folder, new Pack(), modId: null)),
            ]);
        var result = new BuildResult(earlier.MergedWith(own))
        {
            Target = built.Game.Version,
            Summary = summary,
            Folder = Dist,
            Inputs = built.Folder.Inputs,
            ZipPath = summary is null ? null : zip?.Root,
        };
        if (summary is not null && !options.Verify)
        {
            stamp?.Keep(built.Folder, built.Game.Version, summary, result.Diagnostics);
            ahead.Pictures.Keep(built.Pack);
            built.Folder.Cache.Save();
        }

        return result;
    }

    /// <summary>Outside a project's own folders, the ledger says whose each file is.</summary>
    private Delivery Deliver(OutputFolder folder, Pack pack, string? modId)
    {
        var isOwn =
            IsProject
            && (folder == Generated || RealPath.Of(folder.Root) == Path.Combine(RealPath.Of(root), OutputFolder.Dist));
        return new(folder, pack)
        {
            Claimant = isOwn
                ? null
                : new(IsProject ? root : null, modId) { IsInstalling = IsInstalling, Force = options.Force },
        };
    }

    private OutputFolder? ZipOf(PackSettings settings) =>
        options.Zip || options.ZipPath is not null
            ? OutputFolder.At(options.ZipPath ?? $"{settings.ModId}-{(settings.Manifest ?? new()).Version}.zip", root)
            : null;

    private void CheckPlaces(OutputFolder? zip, DiagnosticBag diagnostics)
    {
        var guard = new WriteGuard(root, diagnostics) { Force = options.Force };
        guard.AllowsFolder(Dist);
        guard.AllowsFolder(Generated);
        if (zip is not null && guard.IsApartFromSources(zip.Root))
        {
            guard.AllowsFile(zip.Root, ZipSeal.IsOurs);
        }

        if (RealPath.IsWithin(Generated.Root, Dist.Root) && !RealPath.IsWithin(root, Dist.Root))
        {
            diagnostics.Report(
                Codes.BadTarget,
                SourcePosition.Of(Dist.Label),
                "this folder is for output that is no part of the pack",
                "Choose another, such as dist."
            );
        }
    }

    /// <summary>Removes what builds and previews wrote, by the ledger's rules. Zips stay.</summary>
    public BuildResult Clean()
    {
        var diagnostics = new DiagnosticBag();
        var summary = new PackWriter(diagnostics) { Force = options.Force }.Write(
            Deliver(Dist, new Pack(), modId: null),
            new(Preview, new Pack()),
            new(Generated, new Pack())
        );
        var cache = new DirectoryInfo(Path.Combine(root, ProjectFolder.CacheFolder));
        if (summary is not null && cache.Exists)
        {
            cache.Delete(recursive: true);
        }

        StagedSync.DeleteIfEmpty(Generated.Root);
        return new BuildResult(diagnostics) { Summary = summary, Folder = Dist };
    }
}
