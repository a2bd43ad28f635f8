using AssetGen.Game;
using AssetGen.Updates;
using AssetGen.Workspace;

namespace AssetGen.Operations;

/// <summary>Runs <c>check --since</c>, from an earlier copy of the game or from the number of an earlier version.</summary>
internal sealed record UpdateCheck(string? EarlierGame, Version? EarlierVersion)
{
    public PackCheck Run(PackWorkspace workspace)
    {
        // The pack's manifest still names the old version, so the step goes to the game at hand, or else to the newest.
        var after = OpenForItsGame(
            workspace.With(options => options with { Target = options.Target ?? $"{GameVersions.Newest}" }),
            workspace.AsksForTarget
        );
        var before = OpenForItsGame(
            workspace.With(options =>
                options with
                {
                    Game = EarlierGame ?? options.Game,
                    Target = EarlierVersion?.ToString(),
                }
            ),
            keepsTarget: EarlierVersion is not null
        );
        if (EarlierGame is not null && before.Analysis.Surroundings.Game is null)
        {
            return new(new BuildResult(before.CopyFindings()), Files: 0);
        }

        var update = GameUpdate.Of(before, after, hasEarlierGame: EarlierGame is not null);
        return PackCheck.Of(after, update.Brought) with { Earlier = update.Earlier };
    }

    /// <summary>A game that says which version it is decides the target, unless the call has.</summary>
    private static Snapshot OpenForItsGame(PackWorkspace workspace, bool keepsTarget)
    {
        var snapshot = workspace.Open();
        var stated = snapshot.Analysis.Surroundings.Game?.GameVersion;
        return
            keepsTarget
            || stated is null
            || stated == snapshot.Analysis.Game.Version
            || !GameVersions.All.Contains(stated)
            ? snapshot
            : workspace.With(options => options with { Target = stated.ToString() }).Open();
    }
}
