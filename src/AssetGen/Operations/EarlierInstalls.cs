using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Output;
using AssetGen.Packs;

namespace AssetGen.Operations;

/// <summary>Finds where a project was installed under another modId, which the game would load beside the new one.</summary>
internal static class EarlierInstalls
{
    /// <summary>Gives the folders that are surely this project's. One that only looks like it is reported, and left.</summary>
    public static List<OutputFolder> Find(
        IEnumerable<OutputFolder> mods,
        LedgerOwner project,
        Pack pack,
        DiagnosticBag diagnostics
    )
    {
        List<OutputFolder> found = [];
        foreach (var folder in mods)
        {
            var ledgers = Read(folder);
            var installed = project.SignatureIn(folder) with { ModId = Path.GetFileName(folder.Root) };
            if (ledgers.Exists(ledger => ledger.Signature == installed))
            {
                found.Add(folder);
            }
            else if (ledgers.Exists(ledger => HasNoKnownProject(ledger, folder) && IsMostlyIn(pack, ledger)))
            {
                diagnostics.Report(
                    Codes.InstalledBefore,
                    SourcePosition.Of(folder.Label),
                    "most of this pack's assets are in the one being installed too"
                );
            }
        }

        return found;
    }

    /// <summary>Other people's mods are not ours to judge here.</summary>
    private static List<Ledger> Read(OutputFolder folder)
    {
        try
        {
            return LedgerFile.Read(folder, (_, _) => { });
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    private static bool HasNoKnownProject(Ledger ledger, OutputFolder folder) =>
        ledger.Signature is not { } signature || !LedgerOwner.IsProject(folder, signature.Project);

    private static bool IsMostlyIn(Pack pack, Ledger ledger)
    {
        var assets = ledger
            .Paths.Where(path =>
                path.StartsWith(AssetFolders.Server, StringComparison.Ordinal)
                && path.EndsWith(".json", StringComparison.Ordinal)
            )
            .ToList();
        return 2 * assets.Count(path => pack.Find(path) is not null) > assets.Count;
    }
}
