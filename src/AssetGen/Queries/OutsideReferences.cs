using System.Buffers;
using AssetGen.Analysis;
using AssetGen.Formats.Lang;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Queries;

/// <summary>
/// What the game and the other mods name. The game has tens of thousands of files, so only those are parsed whose text
/// holds one of the words that are looked for, or a pattern that matches one.
/// </summary>
/// <param name="analysis">The pack, with its surroundings.</param>
/// <param name="words">Each is a part of a name that stands in every spelling of it.</param>
internal sealed class OutsideReferences(PackAnalysis analysis, string[] words)
{
    private readonly SearchValues<string> wanted = SearchValues.Create(words, StringComparison.OrdinalIgnoreCase);

    /// <summary>The game's prefabs are most of its text, and name only blocks, fluids and what lies in chests.</summary>
    public bool ReadsGamePrefabs { get; init; }

    public static bool IsPrefab(string path) => path.EndsWith(".prefab.json", StringComparison.Ordinal);

    public IEnumerable<Reference> Find() => words is [] ? [] : analysis.Surroundings.Neighbours.SelectMany(In);

    private IEnumerable<Reference> In(Neighbour neighbour)
    {
        if (neighbour.IsIndex)
        {
            return [];
        }

        // Mods are small and many, and would push the game out of the cache.
        var cache = neighbour is { IsGame: true, IsTaken: false } ? analysis.Surroundings.Cache : UserCache.None;
        string[] paths = [.. neighbour.Paths.Where(path => IsRead(path, neighbour))];
        var chosen = WordIndex.Of(neighbour, paths, cache).FilesThatMayHold(words);
        chosen.UnionWith(paths.Where(IsNamedAfterWord));
        chosen.RemoveWhere(path => !IsInForce(path, neighbour));
        return analysis.ReferencesOf(neighbour, chosen.Contains).All;
    }

    private bool IsRead(string path, Neighbour neighbour) =>
        UiPaths.IsMarkup(path)
        || (
            path.StartsWith(AssetFolders.Server, StringComparison.Ordinal)
            && Path.GetExtension(path.AsSpan()) is not (".png" or ".lpf" or ".bin" or ".bson")
            && (ReadsGamePrefabs || !neighbour.IsGame || !IsPrefab(path))
        );

    /// <summary>An item names itself and its texts without writing them.</summary>
    private bool IsNamedAfterWord(string path) => Path.GetFileName(path.AsSpan()).ContainsAny(wanted);

    /// <summary>What a replaced file names no longer counts, unless its replacement inherits from it.</summary>
    private bool IsInForce(string path, Neighbour neighbour)
    {
        var first = analysis.Surroundings.Neighbours.First(other => !other.IsIndex && other.Paths.Contains(path));
        if (neighbour.IsGame && first.IsTaken && first != neighbour)
        {
            return false;
        }

        if (analysis.Game.AssetTypes.Of(path) is not { } type)
        {
            return LangPath.Of(path) is not null || (analysis.Find(path) is null && first == neighbour);
        }

        return analysis.Assets.Find(type.Name, Path.GetFileNameWithoutExtension(path)) is not { } winner
            || winner.Owner == neighbour
            || winner.IsChange;
    }
}
