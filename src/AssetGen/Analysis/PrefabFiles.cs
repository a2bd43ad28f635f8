using AssetGen.Formats.Prefabs;
using AssetGen.Game.Shapes;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Analysis;

/// <summary>The prefabs of the pack, of the other mods and of the game, by the paths that name them.</summary>
internal sealed class PrefabFiles
{
    private const string Worlds = "Server/World/";

    /// <summary>Each prefab's path, and the path of each folder above one, which ends in a slash.</summary>
    private readonly HashSet<string> paths = [];
    private readonly SortedSet<string> worlds = new(StringComparer.Ordinal);

    public PrefabFiles(PackAnalysis analysis)
    {
        foreach (var file in analysis.Files)
        {
            Add(file.Path);
        }

        foreach (var path in analysis.Surroundings.Neighbours.SelectMany(neighbour => neighbour.Paths))
        {
            Add(path);
        }

        AreTheGamesListed = analysis.Surroundings.Game?.Paths.Under(PrefabPaths.Folder).Any() == true;
    }

    /// <summary>How a spawner block in one prefab names the others that it places.</summary>
    public static PrefabType InSpawner { get; } =
        new([PrefabPaths.Folder, Worlds + "*/Prefabs/"], PrefabSpellings.Dotted);

    /// <summary>False without the game, and with a list of its assets alone.</summary>
    public bool AreTheGamesListed { get; }

    /// <summary>Whether some pack has this prefab, or one under this folder.</summary>
    public bool Has(string path) => paths.Contains(path);

    /// <summary>The path of the prefab or the folder that a name leads to; null where there is none.</summary>
    public string? Find(PrefabType type, string name) => Candidates(type, name).FirstOrDefault(Has);

    /// <summary>As <see cref="Find"/>, but a missing prefab has the path where it would be.</summary>
    public string PathOf(PrefabType type, string name) =>
        Find(type, name) ?? Candidates(type, name).FirstOrDefault() ?? type.Roots[0] + name;

    /// <summary>The path from its root of each prefab and folder that lies under one of the type's roots.</summary>
    public IEnumerable<string> Under(PrefabType type) =>
        RootsOf(type)
            .SelectMany(root =>
                paths
                    .Where(path => path.Length > root.Length && path.StartsWith(root, StringComparison.Ordinal))
                    .Select(path => path[root.Length..])
            )
            .Order(StringComparer.Ordinal);

    /// <summary>The file or the folder that a name stands for, from its root. Null where the key takes no such name.</summary>
    private static string? Meaning(PrefabSpellings spellings, string name)
    {
        if (spellings.HasFlag(PrefabSpellings.Dotted))
        {
            return name.EndsWith(".*", StringComparison.Ordinal)
                ? name[..^1].Replace('.', '/').TrimStart('/')
                : name.Replace('.', '/') + PrefabPaths.Ending;
        }

        // A prefab list takes backslashes on every system. To the other keys they are letters, except on Windows.
        var isList = spellings.HasFlag(PrefabSpellings.Slash);
        var parts = (isList ? name.Replace('\\', '/') : name).Split('/');
        var path = string.Join('/', parts.Where((part, index) => part != "." && (part != "" || index == 0)));
        var endsInSlash = parts[^1] == "";
        if (!endsInSlash && path.EndsWith(".json", StringComparison.Ordinal))
        {
            return path;
        }

        if (!endsInSlash && spellings.HasFlag(PrefabSpellings.Stem))
        {
            return path + PrefabPaths.Ending;
        }

        if (spellings.HasFlag(PrefabSpellings.Folder) || (endsInSlash && isList))
        {
            return path == "" ? "" : path + "/";
        }

        return null;
    }

    private IEnumerable<string> Candidates(PrefabType type, string name) =>
        Meaning(type.Spellings, name) is { } meaning ? RootsOf(type).Select(root => root + meaning) : [];

    private IEnumerable<string> RootsOf(PrefabType type) =>
        type.Roots.SelectMany(root =>
            root.Contains('*') ? worlds.Select(world => root.Replace("*", world, StringComparison.Ordinal)) : [root]
        );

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
        if (path.StartsWith(Worlds, StringComparison.Ordinal))
        {
            worlds.Add(path.Split('/')[2]);
        }
    }
}
