using System.Collections.Concurrent;
using AssetGen.Packs;

namespace AssetGen.Generators.Art;

/// <summary>Draws pictures on spare cores while the generators, which use one, are still at work.</summary>
internal sealed class BackgroundPainter
{
    private readonly ConcurrentQueue<PackFile> waiting = [];
    private int workers;

    public void Add(PackFile picture)
    {
        waiting.Enqueue(picture);
        if (Volatile.Read(ref workers) < Environment.ProcessorCount - 1)
        {
            Interlocked.Increment(ref workers);

            // Whoever needs a picture draws it if nobody has, and meets any failure again. So nobody waits for this.
            _ = Task.Run(Work);
        }
    }

    private void Work()
    {
        while (waiting.TryDequeue(out var picture))
        {
            _ = picture.Content;
        }

        Interlocked.Decrement(ref workers);
    }
}
