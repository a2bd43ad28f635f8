using System.Diagnostics;

namespace AssetGen.Cli.Reporting;

/// <summary>One line that counts a long build's files, and is wiped at its end. A short build never shows it.</summary>
internal sealed class ProgressLine(TextWriter screen) : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Lock gate = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private int width;

    /// <summary>When the line is next drawn.</summary>
    public TimeSpan Due { get; set; } = TimeSpan.FromMilliseconds(500);

    public void Report(int done, int total)
    {
        lock (gate)
        {
            if (clock.Elapsed >= Due)
            {
                var line = $"Writing {done} of {total} files";
                (Due, width) = (clock.Elapsed + Interval, Math.Max(width, line.Length));
                screen.Write("\r" + line.PadRight(width));
            }
        }
    }

    public void Dispose() => screen.Write(width == 0 ? "" : $"\r{new string(' ', width)}\r");
}
