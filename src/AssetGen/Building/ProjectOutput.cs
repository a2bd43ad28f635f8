using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Generators;
using AssetGen.Loading;
using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Releases;
using AssetGen.Speed;
using AssetGen.Storage;
using AssetGen.Workspace.HandWritten;

namespace AssetGen.Building;

/// <summary>The places that a project's build writes to.</summary>
/// <param name="root">The project's folder.</param>
/// <param name="options">May name another folder for the pack.</param>
/// <param name="existing">What lies in the pack's folder already, where that is not the project's alone.</param>
internal sealed class ProjectOutput(string root, BuildOptions options, ExistingFiles? existing)
{
    public OutputFolder Dist { get; } = Choose(root, options, existing?.Folder);

    public OutputFolder Generated { get; } = OutputFolder.At(OutputFolder.Generated, root);

    public OutputFolder Preview { get; } = OutputFolder.At("generated/preview", root);

    public bool IsInstalling { get; init; }

    /// <summary>Folders that the project wrote to before, and whose files go in the same write.</summary>
    public IReadOnlyList<OutputFolder> Abandoned { get; init; } = [];

    private bool IsProject => ProjectFolder.IsProject(root);

    /// <summary>Only a project's own <c>dist</c> is known to be a harmless place before the build has been checked.</summary>
    public OutputFolder? SafeBeforeChecks =>
        options is { Verify: false, Output: null } && existing is null && IsProject ? Dist : null;

    /// <summary>The last step: writes or verifies a pack unless an earlier step has failed, and then keeps the caches.</summary>
    public BuildResult Write(GeneratedPack built, DiagnosticBag earlier, WorkAhead ahead, BuildStamp? stamp = null)
    {
        var own = earlier.ForAnotherStep();
        var zip = options.Verify ? null : ZipOf(built);
        CheckPlaces(zip, own);
        var dist = Deliver(Dist, Contents(built.Pack, own), built.ModId) with
        {
            LastState = stamp?.LastStateOf(Dist),
            Staged = ahead.Stop(),
        };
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
            stamp?.Keep(built.Folder, result);
            ahead.Pictures.Keep(built.Pack);
            built.Folder.Cache.Save();
        }

        return result;
    }

    /// <summary>What a pack's zip and its folder among the mods are named after: the modId, or else the manifest's name.</summary>
    public static string NameOf(GeneratedPack built, ExistingFiles? existing) =>
        existing is null || built.Settings.Has(nameof(PackSettings.ModId))
            ? built.ModId
            : FromManifest("Name", built, existing) ?? Path.GetFileName(built.Folder.Root) ?? built.ModId;

    /// <summary>Null unless the value can be part of a file's name. A placeholder that Gradle fills in cannot.</summary>
    private static string? FromManifest(string key, GeneratedPack built, ExistingFiles? existing)
    {
        var file = built.Pack.Find(Pack.ManifestPath)
            ?? existing?.HandWritten.FirstOrDefault(found => found.Path == Pack.ManifestPath);
        return
            file?.ReadJson(new DiagnosticBag())?.Root.Get(key).Text is [not '.', ..] text
            && !text.AsSpan().ContainsAny("$@/\\")
            && FileNames.FaultOfName(text) is null
            ? text
            : null;
    }

    private static OutputFolder Choose(string root, BuildOptions options, OutputFolder? pack)
    {
        var asked = OutputFolder.At(options.Output ?? OutputFolder.Dist, root);
        return pack is not null && (options.Output is null || RealPath.Of(asked.Root) == RealPath.Of(pack.Root))
            ? pack
            : asked;
    }

    /// <summary>A hand-written pack that is built into another folder, or installed, is copied there whole.</summary>
    private Pack Contents(Pack generated, DiagnosticBag diagnostics)
    {
        if (existing is null || existing.Folder == Dist)
        {
            return generated;
        }

        var whole = new Pack();
        existing.Join(generated).ForEach(file => whole.Add(file, diagnostics));
        return whole;
    }

    /// <summary>Outside a project's own folders, the ledger says whose each file is.</summary>
    private Delivery Deliver(OutputFolder folder, Pack pack, string? modId)
    {
        var isOwn =
            IsProject
            && (folder == Generated || RealPath.Of(folder.Root) == Path.Combine(RealPath.Of(root), OutputFolder.Dist));
        return new(folder, pack)
        {
            LedgerOwner = isOwn
                ? null
                : new(IsProject ? root : null, modId) { IsInstalling = IsInstalling, Force = options.Force },
        };
    }

    private OutputFolder? ZipOf(GeneratedPack built)
    {
        if (!options.Zip && options.ZipPath is null)
        {
            return null;
        }

        var version = FromManifest("Version", built, existing) ?? (built.Settings.Manifest ?? new()).Version;
        return OutputFolder.At(options.ZipPath ?? $"{NameOf(built, existing)}-{version}.zip", root);
    }

    private void CheckPlaces(OutputFolder? zip, DiagnosticBag diagnostics)
    {
        var guard = new WriteGuard(root, diagnostics) { Force = options.Force };
        if (!Dist.HoldsProject)
        {
            guard.AllowsFolder(Dist);
        }

        if (existing is { NamedAt: not null, Folder: var pack } && pack != Dist && IsInside(pack))
        {
            diagnostics.Report(
                Codes.BadTarget,
                SourcePosition.Of(Dist.Label),
                "output here would be mixed with the hand-written pack",
                "Choose a place of its own, such as dist."
            );
        }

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

    private bool IsInside(OutputFolder pack) =>
        RealPath.IsWithin(Dist.Root, pack.Root)
        && pack.IsOfPack(Path.GetRelativePath(pack.Root, Dist.Root).Replace('\\', '/'));

    /// <summary>Removes what builds and previews wrote, by the ledger's rules. Zips stay.</summary>
    public BuildResult Clean()
    {
        var diagnostics = new DiagnosticBag();
        var settings = ProjectLoader.PeekSettings(new ProjectFolder(root, diagnostics));
        var dist = Choose(root, options, ExistingFilesReader.FolderOf(settings, root));
        var summary = new PackWriter(diagnostics) { Force = options.Force }.Write(
            Deliver(dist, new Pack(), modId: null),
            new(Preview, new Pack()),
            new(Generated, new Pack())
        );
        var cache = new DirectoryInfo(Path.Combine(root, ProjectFolder.CacheFolder));
        if (summary is not null && cache.Exists)
        {
            cache.Delete(recursive: true);
        }

        StagedSync.DeleteIfEmpty(Generated.Root);
        return new BuildResult(diagnostics) { Summary = summary, Folder = dist };
    }
}
