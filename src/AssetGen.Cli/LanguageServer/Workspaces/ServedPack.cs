using AssetGen.Cli.LanguageServer.Features;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Cli.LanguageServer.Transport;
using AssetGen.Diagnostics;
using AssetGen.Editing;
using AssetGen.Workspace;

namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>What came of checking one state.</summary>
internal sealed record CheckedPack(PackState State, Snapshot Snapshot, IReadOnlyList<Diagnostic> Findings);

/// <summary>Checks one root in the background, one state after another. A newer state cancels the work on all older ones.</summary>
internal sealed class ServedPack(Connection connection) : IDisposable
{
    private readonly FindingsPublisher publisher = new(connection);
    private readonly Lock reading = new();
    private CancellationTokenSource newest = new();
    private Task work = Task.CompletedTask;
    private volatile CheckedPack? latest;
    private volatile Snapshot? readable;

    /// <summary>Null while the root is not served.</summary>
    public PackState? State { get; private set; }

    public Assistant Assistant { get; } = new();

    /// <summary>The last check that ran to its end. It may be some keystrokes old.</summary>
    public CheckedPack? Latest => latest;

    /// <summary>With null, the root's findings are taken back. The caller must not call this from two threads at once.</summary>
    public void Update(PackState? state)
    {
        newest.Cancel();
        newest.Dispose();
        newest = new();
        var (earlier, cancellation) = (work, newest.Token);
        State = state;
        work = Task.Run(
            async () =>
            {
                await earlier;
                await CheckAsync(state, cancellation);
            },
            CancellationToken.None
        );
    }

    /// <summary>
    /// Answers from a recent snapshot, which no check uses any more, and so without waiting for one. A snapshot works
    /// out its parts when they are first asked for, so its readers take turns.
    /// </summary>
    public T Read<T>(PackState state, Func<Snapshot, T> read, CancellationToken cancellation)
    {
        var snapshot = readable ?? state.Opener.Open(state.Unsaved, cancellation);
        lock (reading)
        {
            cancellation.ThrowIfCancellationRequested();
            return read(snapshot);
        }
    }

    public void Dispose()
    {
        newest.Cancel();
        newest.Dispose();
    }

    /// <summary>Lists the game while the author is still reading, so that the first completion is as quick as the others.</summary>
    private void Prepare(Snapshot snapshot)
    {
        try
        {
            lock (reading)
            {
                Assistant.Prepare(snapshot);
            }
        }
        catch (Exception failure)
        {
            connection.Report(failure);
        }
    }

    private async Task CheckAsync(PackState? state, CancellationToken cancellation)
    {
        try
        {
            if (state is null)
            {
                (latest, readable) = (null, null);
                await publisher.ClearAsync();
                return;
            }

            var (snapshot, findings) = state.Opener.Check(state.Unsaved, cancellation);
            if (state.Opener.SkippedCode(snapshot))
            {
                connection.ShowOnce(
                    MessageType.Info,
                    $"AssetGen does not run the C# of {Path.GetFileName(state.Opener.Root)}, since the folder is not trusted. "
                        + "Until it is, ids, texts and paths are not checked."
                );
            }

            var isFirstOfDisk = latest?.State.Opener != state.Opener;
            latest = new(state, snapshot, findings);

            // A YAML file that is half typed loses all its definitions, just when its author wants their ids offered.
            if (isFirstOfDisk || !findings.Any(finding => finding.Code == Codes.BadYaml.Id))
            {
                readable = snapshot;
            }

            if (isFirstOfDisk)
            {
                _ = Task.Run(() => Prepare(snapshot), CancellationToken.None);
            }

            cancellation.ThrowIfCancellationRequested();
            await publisher.PublishAsync(latest);
            await OldSnapshots.CollectAsync(cancellation);
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            // A newer state is next in line.
        }
        catch (Exception failure)
        {
            // The old findings would point at text that has moved.
            connection.Report(failure);
            await publisher.ClearAsync();
        }
    }
}
