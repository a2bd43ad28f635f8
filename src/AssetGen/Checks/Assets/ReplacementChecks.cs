using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Content;
using AssetGen.Packs;

namespace AssetGen.Checks.Assets;

/// <summary>A pack's asset or file takes the place of the game's of the same name, and the game says nothing.</summary>
internal static class ReplacementChecks
{
    private const string PackCure = "Rename what is not meant to. For the rest, check with --severity AG3203=off.";

    /// <summary><paramref name="declared"/> is the project's setting <c>replaces</c>; null for a finished pack.</summary>
    public static void Check(CheckContext context, IReadOnlyList<string>? declared)
    {
        var meant = new MeantReplacements(declared ?? []);
        List<PackFile> replacing = [];
        HashSet<string> replacedIds = [];
        foreach (var asset in context.Assets.All)
        {
            if (asset.File is { } file && IsTheGames(asset, context))
            {
                replacedIds.Add(asset.Id);
                if (!asset.IsChange)
                {
                    replacing.Add(file);
                }
            }
        }

        foreach (var file in context.Surroundings.Game is null ? [] : context.Files)
        {
            // An icon that is drawn for a replacement is a part of it.
            if (
                IsCommon(file)
                && context.Surroundings.Game?.Paths.Contains(file.Path) == true
                && !(file.Origin is not null && replacedIds.Contains(file.Id))
            )
            {
                replacing.Add(file);
            }
        }

        if (replacing.Count > 0)
        {
            Report(
                [.. replacing.Where(file => !meant.Includes(file))],
                context.Diagnostics,
                declared is null ? PackCure : null
            );
        }
    }

    private static void Report(List<PackFile> files, DiagnosticBag diagnostics, string? cure)
    {
        foreach (var group in NameGroup.Of(files, file => file.Position, file => IsCommon(file) ? file.Path : file.Id))
        {
            diagnostics.Report(
                Codes.ReplacesGame,
                group.Position,
                $"{group} {group.Verb("replaces", "replace")} the game's own",
                cure
            );
        }
    }

    private static bool IsCommon(PackFile file) => file.Path.StartsWith(AssetFolders.Common, StringComparison.Ordinal);

    private static bool IsTheGames(Asset asset, CheckContext context) =>
        context.Assets.FindOutside(asset.Type.Name, asset.Id) switch
        {
            null => false,
            { Owner.IsGame: true } => true,

            // Another mod's asset hides the game's of the same id.
            _ => context.Surroundings.Game?.ContentsFor(context.Types).Find(asset.Type.Name, asset.Id) is not null,
        } || (asset.Type.Name == AssetType.Category && context.Game.LibraryTabs.Contains(asset.Id));
}
