using System.Runtime.ExceptionServices;

namespace AssetGen.Sources;

internal static class Work
{
    /// <summary>Runs on all cores. A failure comes out as itself, not wrapped, so that a caller can catch it by type.</summary>
    public static void ForEach(int count, Action<int> job)
    {
        try
        {
            Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, job);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
