using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Cli.LanguageServer.Workspaces;
using AssetGen.Diagnostics;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Cli.LanguageServer.Features;

/// <summary>
/// Puts findings into the protocol's form. An editor can only mark a file, so a finding about a folder, the game or a
/// missing file goes to the top of the project's settings or the pack's manifest.
/// </summary>
internal sealed class FindingPlaces(CheckedPack pack)
{
    /// <summary>A finding that sums up a pack can list thousands of files.</summary>
    private const int MostRelated = 20;

    private readonly Dictionary<string, bool> exists = [];

    private string Anchor =>
        pack.Snapshot.Project is not null
            ? ProjectFolder.SettingsFile
            : pack.Snapshot.Analysis.Find(Pack.ManifestPath)?.SourcePath ?? Pack.ManifestPath;

    public string FileOf(Diagnostic finding) => IsInFile(finding) ? finding.File : Anchor;

    /// <summary>Whether it says that the game, another mod or the root itself cannot be read, so that much is not checked.</summary>
    public bool IsOutside(Diagnostic finding) =>
        !IsInFile(finding)
        && (
            finding.Code == Codes.Unreadable.Id
            || finding.Code == Codes.RefusedPack.Id
            || finding.Code == Codes.BadGame.Id
        );

    public LspDiagnostic Describe(Diagnostic finding)
    {
        var range = IsInFile(finding)
            ? pack.State.RangeOf(finding.Position, finding.Position.End)
            : LspRange.StartOfFile;
        var subject = IsInFile(finding) || finding.File == Pack.ManifestPath ? "" : $"{finding.File}: ";
        var related = finding.Related.Take(MostRelated).Select(Relate).ToList();
        return new(
            range,
            finding.Severity switch
            {
                Severity.Error => MessageType.Error,
                Severity.Warning => MessageType.Warning,
                _ => MessageType.Info,
            },
            finding.Code,
            $"{subject}{finding.Message}\n{finding.Hint}".TrimEnd(),
            related is [] ? null : related
        );

        RelatedInformation Relate(RelatedPlace place) =>
            pack.State.Locate(place.Position) is { } location
                ? new(location, place.Note)
                : new(new(pack.State.UriOf(FileOf(finding)), range), $"{place.Position}: {place.Note}");
    }

    private bool IsInFile(Diagnostic finding)
    {
        if (!exists.TryGetValue(finding.File, out var found))
        {
            exists[finding.File] = found = !Path.IsPathRooted(finding.File) && pack.State.Has(finding.File);
        }

        return found;
    }
}
