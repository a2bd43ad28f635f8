namespace AssetGen.Game.Kinds;

/// <summary>
/// The keys that name an item or a block. A hitbox, a drop list or an effect often has the same id as the item that
/// uses it, so the text alone does not say what is meant.
/// </summary>
internal sealed class ReferenceKeys(List<Fact> facts)
{
    private const string AnyKey = "*";

    private readonly HashSet<(string Key, string Around)> keys = [.. facts.Select(fact => (fact["key"], fact["in"]))];

    public static ReferenceKeys Of(TargetGame game) =>
        game.Once(game => new ReferenceKeys(game.Table("kinds/references")), nameof(ReferenceKeys));

    /// <summary><paramref name="around"/> is the key of the object or list that holds <paramref name="key"/>.</summary>
    public bool Contains(string key, string around) =>
        keys.Contains((key, "")) || keys.Contains((key, around)) || keys.Contains((AnyKey, around));
}
