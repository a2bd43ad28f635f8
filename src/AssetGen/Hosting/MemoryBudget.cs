namespace AssetGen.Hosting;

/// <summary>Bounds the bytes that jobs work on side by side, so that more cores do not need more memory.</summary>
internal sealed class MemoryBudget
{
    /// <summary>A job takes a few times its bytes. One that has more than this runs alone.</summary>
    private const int MostAtOnce = 64 << 20;

    private const int Negligible = 64 << 10;

    private readonly object gate = new();
    private long atWork;

    public void Run(long bytes, Action job)
    {
        if (bytes <= Negligible)
        {
            job();
            return;
        }

        lock (gate)
        {
            while (atWork > 0 && atWork + bytes > MostAtOnce)
            {
                Monitor.Wait(gate);
            }

            atWork += bytes;
        }

        try
        {
            job();
        }
        finally
        {
            lock (gate)
            {
                atWork -= bytes;
                Monitor.PulseAll(gate);
            }
        }
    }
}
