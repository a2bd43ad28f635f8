using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Releases;

/// <summary>The rules for assets that are kept under an earlier id.</summary>
internal static class KeptIdChecks
{
    /// <summary>An earlier id still resolves, so nothing else would tell an author who forgot to change a mention of it.</summary>
    public static void Check(CheckContext context)
    {
        foreach (var asset in context.KeptAssets)
        {
            if (asset is not { KeptFor: { } newId, Type.Name: AssetType.Item or AssetType.Role })
            {
                continue;
            }

            foreach (var reference in context.Analysis.References.To(asset.Type.Name, asset.Id))
            {
                // A group or a set may well list the old id, so that what players have is still a member.
                if (reference.From.Asset?.KeptFor is null && reference.Relation != Relations.Lists)
                {
                    context.Diagnostics.Report(
                        Codes.OldIdNamed,
                        reference.Place.Position,
                        $"'{asset.Id}' has been renamed to '{newId}'",
                        $"Write '{newId}'."
                    );
                }
            }
        }
    }

    /// <summary>The pack as a new player meets it, who can get nothing under an earlier id or in exchange for it.</summary>
    public static CheckContext ForNewPlayers(CheckContext context) =>
        context.KeptAssets is []
            ? context
            : new(context.Analysis.Without([.. context.KeptAssets.Select(asset => asset.Path)]), context.Diagnostics)
            {
                FollowsErrors = context.FollowsErrors,
            };
}
