using System.Collections.Concurrent;
using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Speed;

/// <summary>
/// Draws pictures and stages files on spare cores, while one core generates and checks. It changes no result: the
/// writer does whatever is left, and meets any failure again.
/// </summary>
/// <param name="cache">Remembers the pictures of the last build.</param>
/// <param name="output">A folder that is safe to stage files in before the pack has been checked, or null.</param>
internal sealed class WorkAhead(BuildCache cache, OutputFolder? output = null) : IDisposable
{
    /// <summary>Waking a thread for each file would slow the generators by more than it saves.</summary>
    private const int FilesPerBatch = 64;

    /// <summary>Drawing a picture takes about as long as staging this many files.</summary>
    private const int FilesPerPicture = 8;

    private readonly EarlyStaging? staging = output is null ? null : EarlyStaging.IfNew(output);
    private readonly ConcurrentQueue<PackFile> waiting = [];
    private readonly Task?[] workers = new Task?[Environment.ProcessorCount - 1];
    private int backlog;

    public PictureCache Pictures { get; } = new(cache);

    public void Add(PackFile file)
    {
        Pictures.Recall(file);
        if (staging is null && !file.AwaitsDrawing)
        {
            return;
        }

        waiting.Enqueue(file);
        backlog += file.AwaitsDrawing ? FilesPerPicture : 1;
        if (backlog >= FilesPerBatch && Array.FindIndex(workers, IsIdle) is >= 0 and var idle)
        {
            backlog = 0;
            workers[idle] = Task.Run(Work);
        }
    }

    /// <summary>Drops the files that still wait, finishes those in hand, and gives what has been staged.</summary>
    public StagingFolder? Stop()
    {
        waiting.Clear();
        foreach (var worker in workers)
        {
            worker?.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        return staging?.Staged;
    }

    public void Dispose()
    {
        Stop();
        staging?.Dispose();
    }

    private static bool IsIdle(Task? worker) => worker is null || worker.IsCompleted;

    private void Work()
    {
        while (waiting.TryDequeue(out var file))
        {
            if (staging is null)
            {
                file.Draw();
            }
            else
            {
                staging.Add(file);
            }
        }
    }
}
