namespace AssetGen.Hosting;

internal static class Work
{
    /// <summary>Runs the jobs side by side, as far as there are cores, and waits for them all.</summary>
    public static void Together(params Action[] jobs) => ForEach(jobs.Length, index => jobs[index]());

    /// <summary>
    /// Runs on all cores. Unlike from <c>Parallel.For</c>, a failure comes out as itself, to be caught by its type;
    /// and there is nothing to compile first.
    /// </summary>
    public static void ForEach(int count, Action<int> job)
    {
        var taken = -1;
        var others = new Task[Math.Clamp(count - 1, 0, Environment.ProcessorCount - 1)];
        for (var i = 0; i < others.Length; i++)
        {
            others[i] = Task.Factory.StartNew(
                Run,
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        }

        try
        {
            Run();
        }
        finally
        {
            Task.WhenAll(others).GetAwaiter().GetResult();
        }

        void Run()
        {
            try
            {
                while (Interlocked.Increment(ref taken) is var index && index < count)
                {
                    job(index);
                }
            }
            catch
            {
                // The others stop after the job in hand.
                Interlocked.Exchange(ref taken, count);
                throw;
            }
        }
    }
}
