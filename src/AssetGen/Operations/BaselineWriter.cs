using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Output;
using AssetGen.Workspace;
using AssetGen.Workspace.Baselines;

namespace AssetGen.Operations;

/// <summary><c>check --write-baseline</c>: stores today's findings, so that later runs report only new ones.</summary>
internal static class BaselineWriter
{
    /// <summary>
    /// Gives the number of findings that were stored, or null where nothing was written. After an error that must stay
    /// one, findings may be missing, and a baseline written then would lose their entries.
    /// </summary>
    public static int? Write(Snapshot snapshot, string root, DiagnosticBag diagnostics)
    {
        var findings = PackChecker.CheckWithoutBaseline(snapshot).ToList();
        diagnostics.AddAll(Baseline.FatalAmong(findings));
        if (snapshot.Baseline is { } old && BaselineFile.IsFromLaterVersion(old))
        {
            BaselineFile.ReportLaterVersion(old, diagnostics);
        }

        if (diagnostics.HasErrors)
        {
            return null;
        }

        var entries = Baseline.EntriesOf(findings);
        return new WriteGuard(root, diagnostics).Update(BaselineFile.Name, BaselineFile.ToBytes(entries))
            ? entries.Count
            : null;
    }
}
