using AssetGen.Formats.Prefabs;
using AssetGen.Game;
using AssetGen.Game.Shapes;

namespace AssetGen.Analysis;

/// <summary>The prefabs of the pack, of the other mods and of the game, by the paths that name them.</summary>
internal sealed class PrefabFiles
{
    public PrefabFiles(PackAnalysis analysis)
    {
        var around = analysis.Surroundings;
        Own = new(analysis.Files.Select(file => file.Path));
        Outside = around.Memory.Recall("prefabs", () => new PrefabListing(around.PathsUnder(AssetFolders.Server)));
        Worlds = [.. Own.Worlds.Union(Outside.Worlds).Order(StringComparer.Ordinal)];
        AreTheGamesListed = around.Game?.Paths.Under(PrefabPaths.Folder).Any() == true;
    }

    /// <summary>How a spawner block in one prefab names the others that it places.</summary>
    public static PrefabType InSpawner { get; } =
        new([PrefabPaths.Folder, PrefabListing.WorldsFolder + "*/Prefabs/"], PrefabSpellings.Dotted);

    public PrefabListing Own { get; }

    /// <summary>Those of the game and of the other mods.</summary>
    public PrefabListing Outside { get; }

    /// <summary>The folders under <c>Server/World/</c> that hold prefabs.</summary>
    private string[] Worlds { get; }

    /// <summary>False without the game, and with a list of its assets alone.</summary>
    public bool AreTheGamesListed { get; }

    /// <summary>Whether some pack has this prefab, or one under this folder.</summary>
    public bool Has(string path) => Own.Has(path) || Outside.Has(path);

    /// <summary>The path of the prefab or the folder that a name leads to; null where there is none.</summary>
    public string? Find(PrefabType type, string name) => Candidates(type, name).FirstOrDefault(Has);

    /// <summary>As <see cref="Find"/>, but a missing prefab has the path where it would be.</summary>
    public string PathOf(PrefabType type, string name) =>
        Find(type, name) ?? Candidates(type, name).FirstOrDefault() ?? type.Roots[0] + name;

    /// <summary>The path from its root of each prefab and folder that lies under one of the type's roots.</summary>
    public IEnumerable<string> Under(PrefabType type)
    {
        var roots = RootsOf(type);
        return Own.Under(roots).Union(Outside.Under(roots));
    }

    /// <summary>The folders that a type's paths start in, with each world in the place of a star.</summary>
    public string[] RootsOf(PrefabType type) =>
        [
            .. type.Roots.SelectMany(root =>
                root.Contains('*') ? Worlds.Select(world => root.Replace("*", world, StringComparison.Ordinal)) : [root]
            ),
        ];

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
}
