using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Game.Names;

namespace AssetGen.Checks.Names;

/// <summary>For the few types whose ids are known in full, finds a missing one without the game at hand.</summary>
internal static class WholeTypeChecks
{
    /// <summary>False where nothing can be said of the id, and true where it is the game's or has been reported.</summary>
    public static bool TryCheck(CheckContext context, in Field field, string type, string id, IEnumerable<string> own)
    {
        var games = context.Game.AllIdsOf(type);
        if (games.Contains(id, StringComparer.OrdinalIgnoreCase))
        {
            return true;
        }

        var isWhole = games.Any();
        if (!isWhole)
        {
            games = context.Game.PossibleIdsOf(type);
            if (games.Contains(id, StringComparer.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        if (!games.Any() || !context.Missing.Own.HasNoOtherSource(id) || context.Analysis.Code.Holds(id))
        {
            return false;
        }

        var meant = context.Missing.Guess(id, own.Concat(games));
        var where = isWhole
            ? $"version {context.Game.Version} of the game"
            : $"the game before or after {context.Game.Version}";
        field.Report(
            Codes.NotFound,
            $"no {type} '{id}' is in the pack or in {where}",
            Spelling.DidYouMean(meant)
                ?? "Add it, or correct the name. If another mod has it, name that among the manifest's dependencies.",
            cause: type,
            fix: field.Replacing(id, meant, isSafe: false)
        );
        return true;
    }
}
