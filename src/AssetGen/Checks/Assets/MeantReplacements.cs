using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Checks.Assets;

/// <summary>The files that their author means to take the place of the game's or another mod's.</summary>
/// <param name="declared">The setting <c>replaces</c>: ids, and the paths of files and folders.</param>
internal sealed class MeantReplacements(IReadOnlyList<string> declared)
{
    private readonly HashSet<string> names = declared
        .Select(name => name.TrimEnd('/'))
        .ToHashSet(StringComparer.OrdinalIgnoreCase);

    public bool Includes(PackFile file) =>
        file.Replaces
        || names.Contains(file.Id)
        || names.Contains(file.Path)
        || FileNames.FoldersOf(file.Path).Any(names.Contains);
}
