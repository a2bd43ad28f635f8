using AssetGen.Game.Shapes;

namespace AssetGen.Game.Upgrades;

/// <summary>What to do about a retired key, form or value in one situation. <c>game/README.md</c> has the notation.</summary>
/// <param name="Conditions">What must all hold in the file.</param>
/// <param name="Steps">The edit. It is empty where no edit has a witness.</param>
/// <param name="IsSafe">Whether the edit can only be what the author meant.</param>
/// <param name="Note">A sentence for the hint, or nothing.</param>
internal sealed record Upgrade(UpgradeCondition[] Conditions, UpgradeStep[] Steps, bool IsSafe, string Note)
{
    public static Upgrade Of(Fact row) =>
        new(
            [.. row.List("when").Select(UpgradeCondition.Parse)],
            [.. row["steps"].Split("; ", StringSplitOptions.RemoveEmptyEntries).Select(UpgradeStep.Parse)],
            row["grade"] == "safe",
            row["note"]
        );
}

/// <summary>Holds where a path leads to a value, or to this very value. A negated one holds where it does not.</summary>
internal sealed record UpgradeCondition(string Path, string? Value, bool IsNegated)
{
    /// <summary>As a path, it asks whether a parent may supply the keys that the object leaves out.</summary>
    public const string Inherits = "inherits";

    public static UpgradeCondition Parse(string text)
    {
        var parts = text.TrimStart('!').Split('=', 2);
        return new(parts[0], parts.ElementAtOrDefault(1), text.StartsWith('!'));
    }
}

internal enum UpgradeVerb
{
    Remove,
    Prune,
    Move,
    Set,
    Add,
    Append,
}

/// <summary>The argument is a second path for <see cref="UpgradeVerb.Move"/>, and otherwise JSON or nothing.</summary>
internal sealed record UpgradeStep(UpgradeVerb Verb, string Path, string Argument)
{
    public static UpgradeStep Parse(string text)
    {
        var parts = text.Split(' ', 3);
        return new(Enum.Parse<UpgradeVerb>(parts[0], ignoreCase: true), parts[1], parts.ElementAtOrDefault(2) ?? "");
    }
}

internal static class GameUpgrades
{
    extension(TargetGame game)
    {
        private ILookup<(string, string), Upgrade> Upgrades =>
            game.Once(game => game.Table("upgrades").ToLookup(row => (row["shape"], row["name"]), Upgrade.Of));

        /// <summary>They are in the table's order, in which the first whose conditions hold is taken.</summary>
        public IEnumerable<Upgrade> UpgradesOf(Retirement retired) => game.Upgrades[(retired.Shape, retired.Name)];
    }
}
