using System.Diagnostics;

namespace AssetGen.Bench;

/// <summary>An installed assetgen, timed from outside so that its start-up counts.</summary>
internal sealed class Tool(string program, string project)
{
    public TimeSpan Time(params string[] args)
    {
        var clock = Stopwatch.StartNew();
        using var run = Start([.. args, "--quiet"]);
        var errors = run.StandardError.ReadToEnd();
        run.WaitForExit();
        return run.ExitCode == 0 ? clock.Elapsed : throw new InvalidOperationException(errors);
    }

    public Watch StartWatch() => new(Start(["build", "--watch"]));

    private Process Start(string[] args) =>
        Process.Start(
            new ProcessStartInfo(program, args)
            {
                WorkingDirectory = project,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        ) ?? throw new InvalidOperationException($"{program} did not start.");
}

internal sealed class Watch : IDisposable
{
    private readonly Process process;

    public Watch(Process process)
    {
        this.process = process;
        process.BeginErrorReadLine();
        WaitForBuild();
    }

    /// <summary>Includes the time that the watch takes to notice.</summary>
    public TimeSpan Time(Action save)
    {
        Thread.Sleep(TimeSpan.FromSeconds(0.5));
        var clock = Stopwatch.StartNew();
        save();
        WaitForBuild();
        return clock.Elapsed;
    }

    public void Dispose()
    {
        process.Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private void WaitForBuild()
    {
        while (process.StandardOutput.ReadLine() is { } line)
        {
            if (line.StartsWith("Built", StringComparison.Ordinal))
            {
                return;
            }
        }

        throw new InvalidOperationException("The watch ended.");
    }
}
