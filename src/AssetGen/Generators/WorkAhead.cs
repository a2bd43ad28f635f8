using System.Collections.Concurrent;
using AssetGen.Diagnostics;
using AssetGen.Packs;

namespace AssetGen.Generators;

/// <summary>Draws pictures and parses assets on spare cores while the generators, which use one, are still at work.</summary>
internal sealed class WorkAhead
{
    private readonly ConcurrentQueue<PackFile> waiting = [];
    private readonly DiagnosticBag unreported = new();
    private int workers;

    public void Add(PackFile file)
    {
        waiting.Enqueue(file);
        if (Volatile.Read(ref workers) < Environment.ProcessorCount - 1)
        {
            Interlocked.Increment(ref workers);

            // Whoever needs a result makes it if nobody has, and meets any failure again. So nobody waits for this.
            _ = Task.Run(Work);
        }
    }

    private void Work()
    {
        while (waiting.TryDequeue(out var file))
        {
            if (file.AwaitsDrawing)
            {
                _ = file.Content;
            }
            else if (file.IsJsonUnder("Server/"))
            {
                file.ReadJson(unreported);
            }
        }

        Interlocked.Decrement(ref workers);
    }
}
