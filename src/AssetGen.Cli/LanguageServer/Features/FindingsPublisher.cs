using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Cli.LanguageServer.Transport;
using AssetGen.Cli.LanguageServer.Workspaces;
using AssetGen.Diagnostics;

namespace AssetGen.Cli.LanguageServer.Features;

/// <summary>Sends one root's findings to the editor, for those files whose findings or text have changed.</summary>
internal sealed class FindingsPublisher(Connection connection)
{
    private Dictionary<string, PublishDiagnosticsParams> published = [];

    public async Task PublishAsync(CheckedPack pack)
    {
        var next = pack.State.Documents.ToDictionary(
            open => open.Key,
            open => new PublishDiagnosticsParams(open.Value.Uri, open.Value.Version, [])
        );
        var places = new FindingPlaces(pack);
        foreach (var finding in pack.Findings)
        {
            var path = places.FileOf(finding);
            if (!next.TryGetValue(path, out var file))
            {
                next[path] = file = new(pack.State.UriOf(path), null, []);
            }

            file.Diagnostics.Add(places.Describe(finding));
            if (finding.Severity == Severity.Error && places.IsOutside(finding))
            {
                connection.ShowOnce(MessageType.Error, $"AssetGen: {finding.File}: {finding.Message}");
            }
        }

        await SendAsync(next);
    }

    public Task ClearAsync() => SendAsync([]);

    private static bool IsSame(LspDiagnostic left, LspDiagnostic right) =>
        left with { RelatedInformation = null } == right with { RelatedInformation = null }
        && (left.RelatedInformation ?? []).SequenceEqual(right.RelatedInformation ?? []);

    /// <summary>The edited file goes last, so a client that has its new version's findings has those of all other files too.</summary>
    private async Task SendAsync(Dictionary<string, PublishDiagnosticsParams> next)
    {
        List<PublishDiagnosticsParams> edited = [];
        List<PublishDiagnosticsParams> others =
        [
            .. published
                .Where(old => !next.ContainsKey(old.Key) && old.Value.Diagnostics is not [])
                .Select(old => new PublishDiagnosticsParams(old.Value.Uri, null, [])),
        ];
        foreach (var (path, file) in next)
        {
            var old = published.GetValueOrDefault(path);
            if (file.Version is not null && file.Version != old?.Version)
            {
                edited.Add(file);
            }
            else if (
                old?.Diagnostics.Count != file.Diagnostics.Count
                || !old.Diagnostics.Zip(file.Diagnostics, IsSame).All(same => same)
            )
            {
                others.Add(file);
            }
        }

        published = next;
        foreach (var file in others.Concat(edited))
        {
            await connection.NotifyAsync("textDocument/publishDiagnostics", file);
        }
    }
}
