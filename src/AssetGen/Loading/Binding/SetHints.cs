using AssetGen.Game;
using AssetGen.Game.Shapes;

namespace AssetGen.Loading.Binding;

/// <summary>Finds an unknown key among the game's, so that a hint offers <c>set</c> only where that would work.</summary>
internal static class SetHints
{
    /// <summary>
    /// The keys that lead to <paramref name="typed"/> or its plural in the file that <paramref name="record"/> patches,
    /// as the game spells them; null where there is none. Definitions are read before their target is known, so the
    /// newest version answers.
    /// </summary>
    public static string[]? FindPath(string record, string typed)
    {
        var game = new TargetGame(GameVersions.Newest);
        if (FindPatch(game, record) is not { } patch)
        {
            return null;
        }

        if (FindKey(game.Shapes.Find(patch["type"]), typed) is { } key)
        {
            return [key];
        }

        return patch.Optional("inner") is { } inner && FindKey(game.Shapes.Find(inner), typed) is { } innerKey
            ? [inner, innerKey]
            : null;
    }

    /// <summary>The type of asset that a record's <c>set</c> patches; null where that is not known.</summary>
    public static string? PatchedType(TargetGame game, string record) => FindPatch(game, record)?["type"];

    private static Fact? FindPatch(TargetGame game, string record) =>
        game.Once(game => game.Table("kinds/patches"), "Patches").Find(row => row.List("records").Contains(record));

    private static string? FindKey(NamedShape shape, string typed)
    {
        var word = typed.Replace("_", "").Replace("-", "");
        return Named(word) ?? Named(word + "s");

        string? Named(string name) =>
            shape.Keys.Keys.FirstOrDefault(key => key.Equals(name, StringComparison.OrdinalIgnoreCase));
    }
}
