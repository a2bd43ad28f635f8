using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Game;

namespace AssetGen.Updates;

/// <summary>A name that the pack uses, which the earlier game had and the later one has not.</summary>
/// <param name="Use">Where the pack names it.</param>
/// <param name="Successor">The id or path under which the later game has the very same content, if there is just one.</param>
internal sealed record LostName(Reference Use, string? Successor)
{
    public string? Hint =>
        Successor is null
            ? null
            : $"Its file moved unchanged, so its likely successor is '{AssetFolders.WithoutCommon(Successor)}'.";

    public Fix? Fix =>
        Successor is null
            ? null
            : Fix.Replacing(
                Use.Place,
                AssetFolders.WithoutCommon(Use.Name),
                AssetFolders.WithoutCommon(Successor),
                isSafe: false
            );
}

/// <summary>Finds the ids and files that an update took from under a pack.</summary>
internal sealed class LostNames(PackAnalysis pack, GameCopy earlier, GameCopy later)
{
    /// <summary>The files that only the later game has, by the checksum of their content.</summary>
    private ILookup<uint?, string> Added =>
        field ??= later.Files.Paths.Where(path => !earlier.Files.Paths.Contains(path)).ToLookup(later.Files.ChecksumOf);

    public IEnumerable<LostName> Find()
    {
        foreach (var use in pack.References.All)
        {
            if (
                earlier.PathOf(use.Type, use.Name) is { } path
                && later.PathOf(use.Type, use.Name) is null
                && !IsProvided(use)
            )
            {
                yield return new(use, FindSuccessor(use.Type, path));
            }
        }
    }

    /// <summary>The pack or another mod may have it too. The files that a project has taken are the earlier game's.</summary>
    private bool IsProvided(Reference use) =>
        use.Type == NameTypes.File
            ? pack.Find(use.Name) is not null
                || pack.Surroundings.Neighbours.Any(mod => !mod.IsGame && mod.Paths.Contains(use.Name))
            : pack.Assets.Find(use.Type, use.Name) is { Owner: null or { IsGame: false } };

    private string? FindSuccessor(string type, string path)
    {
        var isFile = type == NameTypes.File;
        var twins = (earlier.Files.ChecksumOf(path) is { } checksum ? Added[checksum] : [])
            .Where(twin =>
                isFile
                    ? Path.GetExtension(twin) == Path.GetExtension(path)
                    : pack.Game.AssetTypes.Of(twin)?.Name == type
            )
            .Select(twin => isFile ? twin : Path.GetFileNameWithoutExtension(twin))
            .Where(name => earlier.PathOf(type, name) is null)
            .ToList();

        // Many small files are alike, so among several only one that has kept its file's name is likely.
        var likely = twins.Count > 1 ? twins.FindAll(twin => Path.GetFileName(twin) == Path.GetFileName(path)) : twins;
        return likely is [var only] ? only : null;
    }
}
