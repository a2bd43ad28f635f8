using AssetGen.Formats.Lang;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Output;

/// <summary>
/// Who writes to a folder that others may write to as well. A project is known there by its place, since its modId
/// can change and two packs of one plugin have the same.
/// </summary>
/// <param name="Root">The project's folder; null for a pack that a program declares, which is known by its modId.</param>
/// <param name="ModId">Null for a clean, which reads no definitions.</param>
internal sealed record LedgerOwner(string? Root, string? ModId)
{
    /// <summary>The folder is named after the modId, so another copy of the project has no share in it.</summary>
    public bool IsInstalling { get; init; }

    public bool Force { get; init; }

    public Signature SignatureIn(OutputFolder folder) =>
        new(
            ModId ?? "-",
            Root is null
                ? ""
                : Path.GetRelativePath(RealPath.Of(folder.Root), RealPath.Of(Root))
                    .Replace('\\', '/')
                    .ReplaceLineEndings(" ")
        );

    /// <summary>Of the folder's ledgers, those whose files are this owner's to replace and remove.</summary>
    public List<Ledger> Pick(List<Ledger> ledgers, OutputFolder folder, Pack pack)
    {
        var own = SignatureIn(folder);
        var picked = ledgers.FindAll(ledger => ledger.Signature is { } signature && Owns(ledger, signature));
        var isAnothersDist =
            Path.GetFileName(RealPath.Of(folder.Root)) == OutputFolder.Dist
            && IsProject(folder, "..")
            && own.Project != "..";
        if (!isAnothersDist && (IsInstalling || (ModId is null ? picked is [] : Resembles(ledgers[0], pack))))
        {
            picked.Add(ledgers[0]);
        }

        return picked;

        bool Owns(Ledger ledger, Signature signature) =>
            signature switch
            {
                _ when IsInstalling && signature.ModId == ModId => true,

                // A program's pack under a new modId shows itself only by wanting the same manifest.
                { Project: "" } => signature == own || (Root is null && Force && HasManifest(ledger, pack)),
                _ when signature.Project == own.Project => true,

                // A project that is gone from its place has moved here, or is left for a forced clean.
                _ => !IsProject(folder, signature.Project) && (ModId is null ? Force : signature.ModId == ModId),
            };
    }

    public static bool IsProject(OutputFolder folder, string path) =>
        ProjectFolder.IsProject(Path.Combine(RealPath.Of(folder.Root), path));

    private static bool HasManifest(Ledger ledger, Pack pack) =>
        ledger.Find(Pack.ManifestPath) is not null && pack.Find(Pack.ManifestPath) is not null;

    /// <summary>A ledger of format 1 names no project, so only what it lists can tell whether it is ours.</summary>
    private bool Resembles(Ledger ledger, Pack pack) =>
        ledger.Files.Any(file =>
            LangPath.Of(file.Path) is null
                ? pack.Find(file.Path) is not null || file.Path.Contains($"/{ModId}/", StringComparison.Ordinal)
                : file.Keys.Any(key => key.Contains($".{ModId}.", StringComparison.Ordinal))
                    || pack.Find(file.Path)?.ReadLang().Entries.Any(entry => file.Keys.Contains(entry.Key)) == true
        );
}
