namespace AssetGen.Game.Kinds;

/// <summary>One of the game's merchants. <c>Drops</c> is empty for one that drops nothing.</summary>
internal sealed record MerchantFacts(string Id, string Appearance, int Health, string Drops, string Shop);

/// <summary>One of a role's interaction variables, which holds a child of the interaction <c>Parent</c>.</summary>
internal abstract record AttackVariable(string Name, string Parent);

/// <summary>The animation before a hit, and the seconds that it takes.</summary>
internal sealed record WindUp(string Name, string Parent, string Animations, string Animation, double Seconds)
    : AttackVariable(Name, Parent);

/// <summary>A hit, whose damage varies at random by the share <c>Spread</c>.</summary>
internal sealed record Hit(string Name, string Parent, string Cause, double Damage, double Spread, double Knockback)
    : AttackVariable(Name, Parent);

internal static class CreatureFacts
{
    extension(TargetGame game)
    {
        public IReadOnlyList<MerchantFacts> Merchants =>
            game.Once(game => game.Table("kinds/merchants").ConvertAll(ReadMerchant));

        public MerchantFacts? FindMerchant(string id) =>
            game.Merchants.FirstOrDefault(merchant => merchant.Id.Equals(id, StringComparison.OrdinalIgnoreCase));

        /// <summary>All the interaction variables of one of the game's roles; empty where they are not known.</summary>
        public IEnumerable<AttackVariable> AttacksOf(string role) =>
            game.Once(game => game.Table("kinds/role-attacks").ToLookup(row => row["role"], ReadVariable))[role];
    }

    private static MerchantFacts ReadMerchant(Fact row) =>
        new(row["role"], row["appearance"], row.Whole("health"), row["drops"], row["shop"]);

    private static AttackVariable ReadVariable(Fact row) =>
        row["animations"] is ""
            ? new Hit(
                row["variable"],
                row["parent"],
                row["cause"],
                row.Number("damage"),
                row.Number("spread"),
                row.Number("knockback")
            )
            : new WindUp(row["variable"], row["parent"], row["animations"], row["animation"], row.Number("seconds"));
}
