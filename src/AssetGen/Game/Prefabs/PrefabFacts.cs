namespace AssetGen.Game.Prefabs;

/// <summary>What one place in a prefab names.</summary>
/// <param name="Key">The end of the path of keys that leads there.</param>
/// <param name="Type">A type of asset, or <see cref="PrefabFacts.Prefab"/>.</param>
/// <param name="Relation">The verb for the index of references.</param>
internal sealed record PrefabKey(string Key, string Type, string Relation);

/// <summary>The tables of <c>game/prefabs/</c>.</summary>
internal sealed class PrefabFacts
{
    /// <summary>The type of a key that names another prefab by its dotted path.</summary>
    public const string Prefab = "Prefab";

    private readonly List<PrefabKey> keys = [];

    public PrefabFacts(TargetGame game)
    {
        var format = game.Table("prefabs/format")[0];
        (Version, UsualBlockIdVersion) = (format.Whole("version"), format.Whole("usualBlockIdVersion"));
        Folders = format.List("folders");
        foreach (var row in game.Table("prefabs/names"))
        {
            keys.Add(new(row["keys"], row["names"], row["relation"]));
        }

        foreach (var row in game.Table("prefabs/migrations"))
        {
            Migrations.TryAdd(row.Whole("step"), []);
            Migrations[row.Whole("step")][row["old"]] = row["new"];
        }
    }

    /// <summary>The only version of the format that the game reads.</summary>
    public int Version { get; }

    /// <summary>What the game assumes of a prefab that states no <c>blockIdVersion</c>.</summary>
    public int UsualBlockIdVersion { get; }

    /// <summary>The folders right under the game's own <c>Server/Prefabs/</c>.</summary>
    public string[] Folders { get; }

    /// <summary>For each step, the new name of each block that it renames.</summary>
    public Dictionary<int, Dictionary<string, string>> Migrations { get; } = [];

    /// <summary>Null for a place that is not known to name anything.</summary>
    public PrefabKey? Find(string path) =>
        keys.Find(known =>
            path == known.Key || (known.Key.Contains('.') && path.EndsWith("." + known.Key, StringComparison.Ordinal))
        );
}

internal static class GamePrefabFacts
{
    extension(TargetGame game)
    {
        public PrefabFacts Prefabs => game.Once(game => new PrefabFacts(game));
    }
}
