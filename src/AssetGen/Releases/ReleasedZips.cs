using AssetGen.Diagnostics;
using AssetGen.Output;
using AssetGen.Storage;

namespace AssetGen.Releases;

/// <summary>Keeps a build from replacing the zip of a release, or from passing for that release without a word.</summary>
/// <param name="project">Holds the record.</param>
/// <param name="force">Whether the user has agreed to lose what is there.</param>
internal sealed class ReleasedZips(ProjectFolder project, bool force)
{
    public void Guard(StagedZip staged, DiagnosticBag diagnostics)
    {
        // The checks have reported the record's own faults.
        var record = ReleaseRecord.Read(project, new DiagnosticBag());
        if (diagnostics.HasFailed || record.Versions is [] || ZipContent.Read(staged.StagingPath) is not { } next)
        {
            return;
        }

        var target = staged.Target;
        var present = force ? null : ZipContent.Read(target.Root)?.Digest;
        if (present != next.Digest && record.Versions.Find(known => known.Digest == present) is { } lost)
        {
            diagnostics.Report(
                Codes.ReplacesReleasedZip,
                SourcePosition.Of(target.Label),
                $"this is the zip that was released as {lost.Version}, and the pack has changed since"
            );
        }
        else if (record.Find(next.Version ?? "") is { } released && released.Digest != next.Digest)
        {
            diagnostics.Report(
                Codes.ZipOfReleasedVersion,
                SourcePosition.Of(target.Label),
                $"its version is {released.Version}, which was released with other content"
            );
        }
    }
}
