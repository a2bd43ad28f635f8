using AssetGen.Formats.Prefabs;
using AssetGen.Game;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Analysis;

/// <summary>The pack's own prefabs, each read once.</summary>
internal sealed class PackPrefabs
{
    /// <summary>Each reader has buffers of its own, so more of them would make memory grow with the machine.</summary>
    private const int MostReaders = 4;

    private readonly OrderedDictionary<PackFile, PrefabOutline?> outlines = [];

    public PackPrefabs(IReadOnlyList<PackFile> files, AssetTypes types)
    {
        List<PackFile> candidates = [.. files.Where(file => MayBeOne(file.Path, types))];
        if (candidates.Count == 0)
        {
            return;
        }

        var read = ReadAll(candidates);
        for (var i = 0; i < read.Length; i++)
        {
            if (
                read[i] is null or { LooksLikeOne: true } or { IsUnreadable: true }
                || PrefabPaths.IsNamedAsOne(candidates[i].Path)
            )
            {
                outlines.Add(candidates[i], read[i]);
            }
        }
    }

    /// <summary>In the pack's order. A file that is too large even to stream has no outline.</summary>
    public IReadOnlyDictionary<PackFile, PrefabOutline?> All => outlines;

    public static bool MayBeOne(string path, AssetTypes types) =>
        path.StartsWith(AssetFolders.Server, StringComparison.Ordinal)
        && PrefabPaths.MayBeJson(path)
        && types.Of(path) is null;

    private static PrefabOutline?[] ReadAll(List<PackFile> files)
    {
        var read = new PrefabOutline?[files.Count];
        Parallel.For(0, files.Count, new ParallelOptions { MaxDegreeOfParallelism = MostReaders }, index =>
        {
            var file = files[index];
            read[index] =
                file.Weight > Limits.PrefabBytes
                    ? null
                    : file.Once(() => PrefabReader.Read(file.SourcePath, file.Open));
        });
        return read;
    }
}
