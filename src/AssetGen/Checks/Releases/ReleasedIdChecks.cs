using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Releases;
using AssetGen.Storage;

namespace AssetGen.Checks.Releases;

/// <summary>Reports the ids that a release gave to players and that the pack no longer has.</summary>
internal sealed class ReleasedIdChecks(CheckContext context)
{
    private readonly HashSet<string> states = context
        .Assets.All.SelectMany(HeldId.Of)
        .Where(held => held.Kind == HeldId.State)
        .Select(held => held.Id)
        .ToHashSet(StringComparer.OrdinalIgnoreCase);

    public static void Check(CheckContext context, ProjectFolder? project)
    {
        var record = project is null ? null : ReleaseRecord.Read(project, context.Diagnostics);

        // A faulty definition generates nothing, and has had its finding.
        if (record is { Ids.Count: > 0 } && !context.FollowsErrors)
        {
            new ReleasedIdChecks(context).Check(record.Ids);
        }
    }

    private static bool IsStateOf(string state, string owner) =>
        state.StartsWith(HeldId.StatePrefixOf(owner), StringComparison.OrdinalIgnoreCase);

    private void Check(List<RecordedId> recorded)
    {
        var losses = context.Game.Table("releases/losses").ToDictionary(row => row["kind"], row => row["loss"]);
        var gone = recorded.FindAll(id => !Exists(id.Held));

        // The finding of a block stands for its states, and the states of a broken file cannot be seen.
        List<string> explained =
        [
            .. gone.Where(id => id.Held.Kind is HeldId.Block or HeldId.Item).Select(id => id.Held.Id),
            .. context.Assets.All.Where(asset => asset.Json is null).Select(asset => asset.Id),
        ];
        foreach (var ((kind, id), position) in gone)
        {
            if (kind != HeldId.State || !explained.Exists(owner => IsStateOf(id, owner)))
            {
                var hasStates = gone.Exists(other => IsStateOf(other.Held.Id, id));
                context.Diagnostics.Report(
                    Codes.ReleasedIdGone,
                    position,
                    $"the released {kind} '{id}' is gone: {losses[kind]}",
                    CureFor(kind, hasStates),
                    cause: kind
                );
            }
        }
    }

    private static string? CureFor(string kind, bool hasStates) =>
        kind == HeldId.State ? "Give its block or item that state again. To accept the loss, delete this line."
        : hasStates ? Codes.ReleasedIdGone.Cure + " Delete the lines of its states with it."
        : null;

    private bool Exists(HeldId held) =>
        held.Kind switch
        {
            HeldId.Creature => context.Assets.Find(AssetType.Role, held.Id) is not null,
            HeldId.Item => context.Assets.Find(AssetType.Item, held.Id) is not null,
            HeldId.Block => context.Assets.Find(AssetType.Block, held.Id) is { } asset && MayBeBlock(asset),
            _ => states.Contains(held.Id) || IsStateOfNeighbour(held.Id),
        };

    /// <summary>An item that writes no block has none of its own id, even where its parent has one.</summary>
    private static bool MayBeBlock(Asset asset) =>
        asset.Json is null || asset.IsChange || HeldId.Of(asset).Any(held => held.Kind == HeldId.Block);

    /// <summary>A block may have moved to a mod that the pack depends on, and taken its states along.</summary>
    private bool IsStateOfNeighbour(string state) =>
        context.Assets.OutsideOf(AssetType.Item).Any(item => IsStateOf(state, item.Id));
}
