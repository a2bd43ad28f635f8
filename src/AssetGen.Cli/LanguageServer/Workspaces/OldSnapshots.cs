namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>
/// Each snapshot lives just long enough to reach the oldest generation. The collector is set for builds, which are over
/// in a second, and would let hundreds of megabytes of them pile up there.
/// </summary>
internal static class OldSnapshots
{
    private const long LeastGrowth = 24 * 1024 * 1024;

    /// <summary>Call it between two checks, when the least is alive. It collects only once the heap has grown by half.</summary>
    public static void Collect()
    {
        var alive = GC.GetGCMemoryInfo(GCKind.FullBlocking).PromotedBytes;
        if (GC.GetGCMemoryInfo().HeapSizeBytes > alive + Math.Max(LeastGrowth, alive / 2))
        {
            GC.Collect();
        }
    }
}
