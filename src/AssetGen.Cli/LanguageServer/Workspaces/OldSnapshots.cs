namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>
/// Each snapshot lives just long enough to reach the oldest generation. The collector is set for builds, which are over
/// in a second, and would let hundreds of megabytes of them pile up there.
/// </summary>
internal static class OldSnapshots
{
    private const long Megabyte = 1024 * 1024;
    private const long GrowthInAPause = 16 * Megabyte;
    private const long MostGrowth = 64 * Megabyte;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);

    private static long Growth =>
        GC.GetGCMemoryInfo().HeapSizeBytes - GC.GetGCMemoryInfo(GCKind.FullBlocking).PromotedBytes;

    /// <summary>
    /// Call it after a check. A full collection would delay the next keystroke's findings, so it waits for a pause in
    /// the typing unless much has piled up.
    /// </summary>
    /// <param name="nextEdit">Cancelled by the next edit.</param>
    public static async Task CollectAsync(CancellationToken nextEdit)
    {
        if (Growth < MostGrowth)
        {
            await Task.Delay(Pause, nextEdit);
        }

        if (Growth > GrowthInAPause)
        {
            GC.Collect();
        }
    }
}
