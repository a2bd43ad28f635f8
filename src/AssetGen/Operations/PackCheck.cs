using AssetGen.Checks;
using AssetGen.Checks.Packaging;
using AssetGen.Diagnostics;
using AssetGen.Workspace;

namespace AssetGen.Operations;

/// <summary>What came of a check, and how many files it covered.</summary>
internal sealed record PackCheck(BuildResult Result, int Files)
{
    /// <summary>The findings that are not reported, since the pack had them before the update that was asked about.</summary>
    public IReadOnlyList<Diagnostic> Earlier { get; init; } = [];

    /// <summary>For a project, this is all of a build but the writing.</summary>
    public static PackCheck Of(Snapshot snapshot) => Of(snapshot, PackChecker.Check(snapshot));

    public static PackCheck Of(Snapshot snapshot, DiagnosticBag findings)
    {
        UncheckedFiles.Report(snapshot.Analysis, findings);
        var target = snapshot.HasPack ? snapshot.Analysis.Game.Version : null;
        return new(
            new BuildResult(findings) { Target = target, Inputs = snapshot.Folder.Inputs },
            snapshot.Analysis.Files.Count
        );
    }
}
