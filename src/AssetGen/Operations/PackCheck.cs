using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Workspace;

namespace AssetGen.Operations;

/// <summary>What came of a check, and how many files it covered.</summary>
internal sealed record PackCheck(BuildResult Result, int Files)
{
    /// <summary>For a project, this is all of a build but the writing.</summary>
    public static PackCheck Of(Snapshot snapshot, params DiagnosticBag[] others) =>
        new(
            new BuildResult(PackChecker.Check(snapshot).MergedWith(others))
            {
                Target = snapshot.HasPack ? snapshot.Analysis.Game.Version : null,
            },
            snapshot.Analysis.Files.Count
        );
}
