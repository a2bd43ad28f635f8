using AssetGen.Checks.Values;
using AssetGen.Game;

namespace AssetGen.Checks.Assets;

/// <summary>An id or a file that was not found may be one that an update renamed or removed.</summary>
internal static class RenamedNames
{
    /// <summary>False where the name is not known to be an old one, and nothing was reported.</summary>
    /// <param name="field">The value that holds the name.</param>
    /// <param name="kind">A type of asset, or <c>file</c> for a path from <c>Common/</c>.</param>
    /// <param name="name">A name that neither the pack nor anything around it has.</param>
    public static bool Report(in Field field, string kind, string name)
    {
        var context = field.Context;
        if (context.NeedsUnseenMod || context.Game.FindRenaming(kind, name) is not { } renaming)
        {
            return false;
        }

        // A name that went before the oldest target may have come back since, so the game must be there to ask.
        if (renaming.Since is null && context.Surroundings.Game is null)
        {
            return false;
        }

        field.Report(
            context.CodeOfMissing(field.Traits),
            $"the game has no {kind} '{name}': {renaming.Since?.ToString() ?? "an early update"} "
                + (renaming.NewName is null ? "removed it" : "renamed it"),
            renaming.NewName is null ? "Leave it out." : $"Write '{renaming.NewName}'.",
            cause: name,
            fix: field.Replacing(name, renaming.NewName, isSafe: true)
        );
        return true;
    }
}
