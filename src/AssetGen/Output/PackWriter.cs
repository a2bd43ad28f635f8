using AssetGen.Diagnostics;
using AssetGen.Packs;

namespace AssetGen.Output;

/// <summary>How many files a write touched.</summary>
internal sealed record WriteSummary(int Written, int Kept, int Removed)
{
    /// <summary>The state of each folder straight after the write, before another build could touch them.</summary>
    public ulong?[] States { get; init; } = [];
}

/// <summary>A pack and the folder that is to hold it.</summary>
internal sealed record Delivery(OutputFolder Folder, Pack Pack)
{
    /// <summary>The state that the last build left the folder in, where that is known.</summary>
    public ulong? LastState { get; init; }

    /// <summary>Files of the pack that have been staged already.</summary>
    public StagingFolder? Staged { get; init; }

    /// <summary>Null in a folder that is the writer's own, whose ledger needs no signature.</summary>
    public LedgerOwner? LedgerOwner { get; init; }
}

/// <summary>Puts packs onto disk. Nothing changes until every folder, and the zip, is known to be writable.</summary>
/// <param name="diagnostics">Takes all that stands in the way.</param>
internal sealed class PackWriter(DiagnosticBag diagnostics)
{
    /// <summary>Replace and remove what someone else made or changed.</summary>
    public bool Force { get; init; }

    /// <summary>A zip of the first folder.</summary>
    public OutputFolder? Zip { get; init; }

    /// <summary>Sees the staged zip before anything is replaced, and can stop the write by reporting a fault.</summary>
    public Action<StagedZip, DiagnosticBag>? InspectZip { get; init; }

    /// <summary>Told the files done and their total, from any thread.</summary>
    public Action<int, int>? Progress { get; init; }

    /// <summary>Null after a fault is reported.</summary>
    public WriteSummary? Write(params Delivery[] outputs) => Locked(outputs.Select(output => output.Folder), () =>
        {
            SyncPlan[] plans = [.. outputs.Select(output => SyncPlanner.Plan(output, Force, diagnostics))];
            using var zip = Zip is null ? null : new StagedZip(Zip);
            return diagnostics.HasFailed ? null : Apply(plans, zip);
        });

    /// <summary>Reports each file that a write would change.</summary>
    public WriteSummary? Verify(Delivery output) => Locked([output.Folder], () =>
        {
            var plan = SyncPlanner.Plan(output, force: true, diagnostics);
            StaleFiles.Report(plan, diagnostics);
            return plan.ChangesFiles ? null : new WriteSummary(0, plan.Kept, 0);
        });

    /// <summary>The runtime reports a file that passes the system's limit on size as an argument out of range.</summary>
    public static bool IsRefusal(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };

    private WriteSummary? Apply(SyncPlan[] plans, StagedZip? zip)
    {
        var syncs = Array.ConvertAll(plans, plan => new StagedSync(plan));
        try
        {
            Array.ForEach(syncs, sync => sync.Stage(Progress));
            if (zip is not null)
            {
                zip.Stage(plans[0]);
                InspectZip?.Invoke(zip, diagnostics);
                if (!Force)
                {
                    zip.ReportLosses(diagnostics);
                }
            }

            if (diagnostics.HasFailed)
            {
                return null;
            }

            Array.ForEach(syncs, sync => sync.Commit());
            zip?.Commit();
        }
        finally
        {
            Array.ForEach(syncs, sync => sync.Dispose());
        }

        return new(
            plans.Sum(plan => plan.Writes.Count),
            plans.Sum(plan => plan.Kept),
            plans.Sum(plan => plan.Removals.Count)
        )
        {
            States = Array.ConvertAll(syncs, sync => sync.StateAfter()),
        };
    }

    private WriteSummary? Locked(IEnumerable<OutputFolder> folders, Func<WriteSummary?> write)
    {
        Stack<FolderLock> locks = [];
        try
        {
            // Always in one order, so that two builds cannot wait for each other.
            foreach (var root in folders.Select(folder => folder.Root).Order(StringComparer.Ordinal))
            {
                locks.Push(new FolderLock(root));
            }

            return write();
        }
        catch (Exception failure) when (IsRefusal(failure))
        {
            diagnostics.Report(Codes.Unwritable, SourcePosition.Of(folders.First().Label), failure.Message);
            return null;
        }
        finally
        {
            while (locks.TryPop(out var held))
            {
                held.Dispose();
            }
        }
    }
}
