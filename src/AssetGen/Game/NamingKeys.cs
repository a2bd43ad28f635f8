namespace AssetGen.Game;

/// <summary>What a key does with the names under it.</summary>
/// <param name="Shape">Null where the row holds for the key in every shape.</param>
/// <param name="Names">The type that its strings name, where the shapes call them plain strings.</param>
/// <param name="Relation">A verb such as "drops"; null where the keys around it decide.</param>
internal sealed record NamingKey(string? Shape, string? Names, string? Relation);

/// <summary>The rows of <c>game/references.tsv</c>.</summary>
internal sealed class NamingKeys
{
    private readonly Dictionary<string, List<NamingKey>> byKey = [];

    public NamingKeys(List<Fact> rows)
    {
        foreach (var row in rows)
        {
            foreach (var key in row.List("keys"))
            {
                byKey.TryAdd(key, []);
                byKey[key].Add(new(row.Optional("shape"), row.Optional("names"), row.Optional("relation")));
            }
        }
    }

    /// <summary>Of two rows that hold, the first counts.</summary>
    public NamingKey? Find(string? shape, string key)
    {
        if (!byKey.TryGetValue(key, out var rows))
        {
            return null;
        }

        foreach (var row in rows)
        {
            if (row.Shape is null || row.Shape == shape)
            {
                return row;
            }
        }

        return null;
    }
}

internal static class GameNamingKeys
{
    extension(TargetGame game)
    {
        public NamingKeys NamingKeys => game.Once(game => new NamingKeys(game.Table("references")));
    }
}
