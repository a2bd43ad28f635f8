using AssetGen.Formats.Prefabs;
using AssetGen.Storage;

namespace AssetGen.Analysis;

/// <summary>The prefabs among some paths, and the folders that hold them.</summary>
internal sealed class PrefabListing
{
    public const string WorldsFolder = "Server/World/";

    /// <summary>Each prefab's path, and the path of each folder above one, which ends in a slash.</summary>
    private readonly HashSet<string> paths = [];

    public PrefabListing(IEnumerable<string> files)
    {
        foreach (var path in files)
        {
            Add(path);
        }
    }

    /// <summary>The names of the folders in <see cref="WorldsFolder"/> that hold prefabs.</summary>
    public HashSet<string> Worlds { get; } = [];

    public bool Has(string path) => paths.Contains(path);

    /// <summary>The path from its root of each prefab and folder that lies under one of these roots, in order.</summary>
    public IEnumerable<string> Under(string[] roots) =>
        roots
            .SelectMany(root =>
                paths
                    .Where(path => path.Length > root.Length && path.StartsWith(root, StringComparison.Ordinal))
                    .Select(path => path[root.Length..])
            )
            .Order(StringComparer.Ordinal);

    /// <summary>A prefab in the binary form counts under the name of its JSON, by which the game finds it too.</summary>
    private void Add(string path)
    {
        if (path.EndsWith(PrefabPaths.BinaryEnding, StringComparison.Ordinal))
        {
            path = path[..^PrefabPaths.BinaryEnding.Length];
            path += PrefabPaths.IsNamedAsOne(path) ? "" : PrefabPaths.Ending;
        }

        if (!PrefabPaths.IsNamedAsOne(path))
        {
            return;
        }

        paths.Add(path);
        if (!paths.Add(PathSet.FolderOf(path).ToString()))
        {
            return;
        }

        paths.UnionWith(FileNames.FoldersOf(path).Select(folder => folder + "/"));
        if (path.StartsWith(WorldsFolder, StringComparison.Ordinal))
        {
            Worlds.Add(path.Split('/')[2]);
        }
    }
}
