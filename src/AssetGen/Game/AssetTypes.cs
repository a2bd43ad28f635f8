namespace AssetGen.Game;

/// <summary>Which folder holds which type of asset.</summary>
internal sealed class AssetTypes
{
    private readonly Dictionary<string, List<AssetType>> byFolder = [];
    private readonly Dictionary<string, AssetType> byName = [];
    private readonly List<Fact> builtIn;

    /// <summary>The user's own schemas outrank the built-in rows, which are those of every version.</summary>
    public AssetTypes(IEnumerable<Fact> own, List<Fact> builtIn, Version target)
    {
        this.builtIn = builtIn;
        foreach (var row in own.Concat(builtIn.Where(row => row.HoldsFor(target))))
        {
            var type = new AssetType(row["type"], row["folder"], row["extension"]) { BuiltInIds = row.List("builtIn") };
            if (byName.TryAdd(type.Name, type))
            {
                byFolder.TryAdd(type.Folder, []);
                byFolder[type.Folder].Add(type);
            }
        }
    }

    public IEnumerable<string> Folders => byFolder.Keys;

    public AssetType? Named(string name) => byName.GetValueOrDefault(name);

    /// <summary>Whether both give every path a type of the same name.</summary>
    public bool SortsFilesLike(AssetTypes other) =>
        byName.Count == other.byName.Count
        && byName.Values.All(type =>
            other.Named(type.Name) is { } twin && twin.Folder == type.Folder && twin.Extension == type.Extension
        );

    /// <summary>The type came into the game with an update, so an older index of the game lacks its assets.</summary>
    public bool IsRecent(string name) => !builtIn.Exists(row => row["type"] == name && row.Since is null);

    /// <summary>Null for a file that the game does not load as an asset.</summary>
    public AssetType? Of(string path)
    {
        foreach (var type in Around(path))
        {
            if (path.EndsWith(type.Extension, StringComparison.Ordinal))
            {
                return type;
            }
        }

        return null;
    }

    /// <summary>The types whose folder a path is in, whatever its extension.</summary>
    public IReadOnlyList<AssetType> Around(string path)
    {
        var lookup = byFolder.GetAlternateLookup<ReadOnlySpan<char>>();
        var end = path.StartsWith(AssetFolders.Server, StringComparison.Ordinal) ? path.LastIndexOf('/') : 0;
        for (; end > 0; end = path.LastIndexOf('/', end - 1))
        {
            if (lookup.TryGetValue(path.AsSpan(0, end + 1), out var types))
            {
                return types;
            }
        }

        return [];
    }
}

internal static class GameAssetTypes
{
    extension(TargetGame game)
    {
        public AssetTypes AssetTypes =>
            game.Once(game => new AssetTypes(
                game.OwnSchemas?.Types ?? [],
                FactTable.Read("shapes/types"),
                game.Version
            ));
    }
}
