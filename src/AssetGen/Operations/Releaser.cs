using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Output;
using AssetGen.Releases;
using AssetGen.Storage;

namespace AssetGen.Operations;

/// <param name="Result">The build, with its zip.</param>
/// <param name="Version">Null where the release failed.</param>
/// <param name="NewIds">How many ids no earlier release had.</param>
internal sealed record ReleaseOutcome(BuildResult Result, string? Version, int NewIds);

/// <summary>Builds a project strictly into its zip, and records that in <c>released.txt</c>. Either all is written or nothing.</summary>
internal sealed class Releaser(string root) : IDisposable
{
    private readonly WholeFile recordFile = new(
        new ProjectFolder(root, new DiagnosticBag()).FullPathOf(ReleaseRecord.FileName)
    );
    private List<HeldId> held = [];
    private string? version;
    private int newIds;

    public static ReleaseOutcome Release(string root, BuildOptions options)
    {
        using var releaser = new Releaser(root);
        return releaser.Run(options);
    }

    public void Dispose() => recordFile.Dispose();

    private ReleaseOutcome Run(BuildOptions options)
    {
        var result = Compiler.Build(
            root,
            options with
            {
                Strict = true,
                Zip = true,
                Analysed = analysis => held = [.. HeldId.AllOf(analysis.Assets)],
                InspectZip = Prepare,
            }
        );
        if (!result.Succeeded)
        {
            return new(result, Version: null, NewIds: 0);
        }

        recordFile.Commit();
        return new(result, version, newIds);
    }

    /// <summary>Runs before any file is replaced, so a refusal or a full disk here leaves the project as it was.</summary>
    private void Prepare(StagedZip staged, DiagnosticBag diagnostics)
    {
        var place = SourcePosition.Of(staged.Target.Label);
        if (ZipContent.Read(staged.StagingPath) is not { Version: { } found } zip)
        {
            diagnostics.Report(Codes.NoVersionToRelease, place, "the pack has no manifest with a version");
            return;
        }

        // The checks have reported the record's own faults.
        var project = new ProjectFolder(root, diagnostics);
        var record = ReleaseRecord.Read(project, new DiagnosticBag());
        CheckRecord(record, project, found, zip.Digest, diagnostics);
        new ModtaleRules(place, diagnostics).Check(zip);
        if (zip.Manifest?.Root.Get("Main").Text is { } main)
        {
            diagnostics.Report(Codes.ReleaseWithoutCode, place, $"the zip holds the assets, and not the class {main}");
        }

        if (!diagnostics.HasFailed)
        {
            version = found;
            newIds = held.Select(id => id.Id).Except(record.Ids.Select(known => known.Held.Id)).Count();
            using var stream = recordFile.Stage();
            stream.Write(record.ToBytesWith(found, zip.Digest, held));
        }
    }

    private static void CheckRecord(
        ReleaseRecord record,
        ProjectFolder project,
        string version,
        string digest,
        DiagnosticBag diagnostics
    )
    {
        if (record.IsForeign || Directory.Exists(project.FullPathOf(ReleaseRecord.FileName)))
        {
            diagnostics.Report(
                Codes.BadReleaseRecord,
                SourcePosition.Of(ReleaseRecord.FileName),
                "this is not a record of releases, and a release would replace it",
                Codes.ForeignReleaseRecord.Cure
            );
        }
        else if (record.Find(version) is { } released && released.Digest != digest)
        {
            diagnostics.Report(
                Codes.VersionReleased,
                released.Position,
                $"{version} has been released, and the pack has changed since"
            );
        }
    }
}
