using AssetGen.Diagnostics;

namespace AssetGen.Output;

internal static class StaleFiles
{
    /// <summary>A folder that was never built differs in thousands of files, and a few make the point.</summary>
    private const int MostListed = 20;

    public static void Report(SyncPlan plan, DiagnosticBag diagnostics)
    {
        var folder = plan.Folder;
        var stale = plan
            .Writes.Select(file =>
                (
                    file.Path,
                    Fault: File.Exists(folder.PathOf(file.Path))
                        ? "differs from what the definitions give"
                        : "is missing"
                )
            )
            .Concat(plan.Removals.Select(path => (Path: path, Fault: "is no longer generated")))
            .ToList();
        foreach (var (path, fault) in stale.Take(MostListed))
        {
            diagnostics.Report(Codes.OutOfDate, folder.PositionOf(path), $"the file {fault}");
        }

        if (stale.Count > MostListed)
        {
            diagnostics.Report(
                Codes.OutOfDate,
                SourcePosition.Of(folder.Label),
                $"{stale.Count} files are out of date; {MostListed} are listed"
            );
        }
    }
}
