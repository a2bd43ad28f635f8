using System.CommandLine;
using AssetGen.Cli.Reporting;
using AssetGen.Operations;

namespace AssetGen.Cli.Commands;

/// <summary>Runs a command's build or check once, or with <c>--watch</c> on every save.</summary>
internal sealed class WatchOption : Option<bool>
{
    public WatchOption()
        : base("--watch") => Description = "Do it again whenever a source is saved, until Ctrl+C";

    /// <summary>A <paramref name="nextStep"/> is printed once, after the first build that succeeds.</summary>
    public int Run(
        ParseResult call,
        Terminal terminal,
        Reporter reporter,
        string root,
        BuildOptions options,
        Func<BuildResult, string> describe,
        Func<BuildOptions, BuildResult> build,
        string? nextStep = null
    )
    {
        if (!call.GetValue(this))
        {
            var result = BuildWithProgress();
            return Finish(result, () => describe(result) + ".");
        }

        using var stop = new CancellationTokenSource();
        using var interrupt = terminal.OnInterrupt(stop.Cancel);
        reporter.Say($"Watching {terminal.Show(root)}; Ctrl+C stops.");
        new Watcher(root, options, BuildWithProgress, Report).Run(stop.Token);
        return ExitCodes.Fine;

        void Report(BuildResult result, TimeSpan time) =>
            Finish(result, () => $"{describe(result)} in {time.TotalMilliseconds:0} ms.");

        int Finish(BuildResult result, Func<string> summary)
        {
            var exitCode = reporter.Finish(result, summary);
            if (result.Succeeded && nextStep is not null)
            {
                reporter.Say(nextStep);
                nextStep = null;
            }

            return exitCode;
        }

        BuildResult BuildWithProgress()
        {
            using var progress = reporter.StartProgress();
            return build(
                options with
                {
                    Progress = progress is null ? null : progress.Report,
                    Starting = ProcessTuning.NoteWork,
                }
            );
        }
    }
}
