using AssetGen.Analysis;
using AssetGen.Checks;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Workspace;

namespace AssetGen.Updates;

/// <summary>What the step from one version of the game to another means for a pack.</summary>
/// <param name="Brought">The findings that the step brings.</param>
/// <param name="Earlier">The findings that the pack had before it too.</param>
internal sealed record GameUpdate(DiagnosticBag Brought, IReadOnlyList<Diagnostic> Earlier)
{
    /// <param name="before">The pack, opened with the earlier game or for the earlier version.</param>
    /// <param name="after">The same pack, opened with the later game.</param>
    /// <param name="hasEarlierGame">False where only the earlier version's number was given.</param>
    public static GameUpdate Of(Snapshot before, Snapshot after, bool hasEarlierGame)
    {
        var (present, known) = (
            PackChecker.Check(after),
            PackChecker.Check(before).ToList().CountBy(IdentityOf).ToDictionary()
        );
        List<Diagnostic> added = [];
        List<Diagnostic> earlier = [];
        foreach (var finding in present.ToList())
        {
            var identity = IdentityOf(finding);
            known[identity] = known.GetValueOrDefault(identity) - 1;
            (known[identity] >= 0 && !IsAlwaysShown(finding) ? earlier : added).Add(finding);
        }

        var brought = present.ForAnotherStep();
        var games = (hasEarlierGame ? before.Analysis.Surroundings.Game : null, after.Analysis.Surroundings.Game);
        if (games is ({ } oldGame, { } newGame))
        {
            Compare(after.Analysis, oldGame, newGame, added, brought);
        }
        else
        {
            brought.AddAll(added);
            ReportUntold(
                brought,
                "without both copies of the game, ids that are gone and files that changed cannot be told",
                "Give the earlier game to --since and the later to --game, each as its Assets.zip or a game.index."
            );
        }

        return new(brought, earlier);
    }

    /// <summary>A missing name is worded by how much of the game is at hand, which may differ between the two copies.</summary>
    private static string IdentityOf(Diagnostic finding) =>
        $"{finding.Position} {finding.Cause} {(IsMissingName(finding) ? Codes.NotFound.Id : finding.Code)}";

    private static bool IsMissingName(Diagnostic finding) =>
        finding.Code == Codes.MissingReference.Id
        || finding.Code == Codes.NotFound.Id
        || finding.Code == Codes.NearMiss.Id;

    /// <summary>These say how far the report can be trusted, so they are shown although the update did not bring them.</summary>
    private static bool IsAlwaysShown(Diagnostic finding) =>
        Codes.Find(finding.Code) is { IsFatal: true }
        || finding.Code == Codes.BadJson.Id
        || finding.Code == Codes.NotVerified.Id
        || finding.Code == Codes.GameIsNewer.Id;

    private static void Compare(
        PackAnalysis pack,
        Neighbour oldGame,
        Neighbour newGame,
        List<Diagnostic> added,
        DiagnosticBag brought
    )
    {
        var (earlier, later) = (
            new GameCopy(oldGame, pack.Game.AssetTypes),
            new GameCopy(newGame, pack.Game.AssetTypes)
        );
        var missing = added.Where(IsMissingName).ToLookup(finding => finding.Position.ToString());
        HashSet<Diagnostic> reworded = [];
        foreach (var lost in new LostNames(pack, earlier, later).Find())
        {
            // The checks know whether the game refuses the pack over this name, so their finding gives the code.
            var place = lost.Use.Place.Position;
            var checks = missing[place.ToString()].ToList();
            var guess = checks.Find(finding => finding.Fix is not null);
            reworded.UnionWith(checks);
            brought.Report(
                checks.Exists(finding => finding.Code == Codes.MissingReference.Id)
                    ? Codes.MissingReference
                    : Codes.NotFound,
                place,
                $"the game no longer has the {(lost.Use.Type == NameTypes.File ? "file" : lost.Use.Type)} '{AssetFolders.WithoutCommon(lost.Use.Name)}'",
                lost.Hint ?? guess?.Hint ?? "Name something that the game still has, or add it to the pack.",
                cause: $"lost {lost.Use.Type} {lost.Use.Name}",
                fix: lost.Fix ?? guess?.Fix
            );
        }

        // Each taken file that has changed is reported below, with what changed in it.
        var canTellChanges = oldGame.HasChecksums && newGame.HasChecksums;
        brought.AddAll(
            added.Where(finding =>
                !reworded.Contains(finding) && !(canTellChanges && finding.Code == Codes.TakenFileStale.Id)
            )
        );
        new ChangedOriginals(pack, earlier, later, brought).Report();
        if (!canTellChanges)
        {
            ReportUntold(
                brought,
                $"the {(oldGame.HasChecksums ? "later" : "earlier")} game's index has only names, so it cannot tell which files changed or where one moved",
                "Give that game's Assets.zip, or write its index again with 'assetgen game index'."
            );
        }
    }

    private static void ReportUntold(DiagnosticBag brought, string message, string hint) =>
        brought.Report(Codes.UpdateUntold, SourcePosition.Of(Pack.ManifestPath), message, hint);
}
