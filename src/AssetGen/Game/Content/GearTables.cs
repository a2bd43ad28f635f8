using System.Globalization;

namespace AssetGen.Game.Content;

/// <summary>The tables of gear, read for a piece and a tier. Tiers count from 1.</summary>
internal sealed class GearTables(TargetGame game)
{
    private readonly List<Fact> tiers = game.Table("content/gear-tiers");
    private readonly List<Fact> pieces = game.Table("content/gear-pieces");
    private readonly List<Fact> durability = game.Table("content/gear-durability");
    private readonly List<Fact> powers = game.Table("content/tool-powers");
    private readonly List<Fact> attacks = game.Table("content/attacks");
    private readonly List<Fact> backstabs = game.Table("content/attacks-behind");
    private readonly List<Fact> headshots = game.Table("content/attacks-head");
    private readonly List<Fact> afterHits = game.Table("content/after-hits");
    private readonly List<Fact> signatureLooks = game.Table("content/signature-looks");
    private readonly List<Fact> guards = game.Table("content/guards");
    private readonly List<Fact> armor = game.Table("content/armor");

    public GearTier Tier(int tier)
    {
        var row = tiers[tier - 1];
        return new(row["quality"], row.Whole("level"), row.Whole("benchTier"), row.Number("protection"));
    }

    public GearFacts Piece(string piece, int tier)
    {
        var row = pieces.Single(IsFor("piece"));
        return new(
            row["parent"],
            row["tab"],
            row["bench"],
            row["category"],
            row.Whole("bars"),
            row.Whole("leather"),
            durability.SingleOrDefault(IsFor("pieces")) is { } lasting ? AtTier(lasting, "durability", tier) : null
        )
        {
            Wear = row.Optional("wear") is null ? null : row.Number("wear"),
            Makes = row.Optional("makes") is null ? 1 : row.Whole("makes"),
            Stack = row.Optional("stack") is null ? 1 : row.Whole("stack"),
            WornBy = row.List("wornBy"),
            Specs = [.. powers.Where(IsFor("tools")).SelectMany(power => ReadSpecs(power, tier))],
            Attacks = [.. attacks.Where(IsFor("weapon")).Select(attack => ReadAttack(attack, tier))],
            AfterHit = afterHits.SingleOrDefault(IsFor("weapons")) is { } after
                ? new(after.List("runs"), after.List("applies"), after.List("clears"))
                : null,
            SignatureLooks = [.. signatureLooks.Where(IsFor("weapon")).Select(ReadSignatureLook)],
            Guard = guards.SingleOrDefault(IsFor("weapon")) is { } guard
                ? new(guard["name"], guard["parent"], AtTier(guard, "value", tier))
                : null,
            Armor = armor.SingleOrDefault(IsFor("piece")) is { } iron
                ? new(iron.Number("resistance"), iron.Number("health"), iron.List("hides"))
                : null,
        };

        Func<Fact, bool> IsFor(string column) => fact => fact.List(column).Contains(piece);
    }

    private static IEnumerable<ToolSpec> ReadSpecs(Fact row, int tier) =>
        row.List("gatherTypes")
            .Select(type => new ToolSpec(
                type,
                AtTier(row, "power", tier),
                (int)AtTier(row, "quality", tier),
                IsIncorrect: row.Optional("correctFrom") is null || tier < row.Whole("correctFrom"),
                IsMain: row.Optional("main") is not null
            ));

    private Attack ReadAttack(Fact row, int tier) =>
        new(
            row["name"],
            row["parent"],
            AtTier(row, "damage", tier),
            row["gives"] switch
            {
                "" => null,
                "nothing" => [],
                _ => Array.ConvertAll(row.List("gives"), ReadGain),
            },
            row.Optional("sound"),
            backstabs.Find(backstab => backstab["attack"] == row["parent"]) is { } behind ? ReadBackstab(behind) : null
        )
        {
            Called = row.Optional("called"),
            Cause = row.Optional("cause") ?? "Physical",
            Launches = row.Optional("launches"),
            Head = headshots.Find(shot => shot["attack"] == row["parent"]) is { } head
                ? new(head["part"], head.Number("factor"), ReadEffects(head))
                : null,
        };

    private static StatGain ReadGain(string cell)
    {
        var parts = cell.Split('=');
        return new(parts[0], double.Parse(parts[1], CultureInfo.InvariantCulture));
    }

    private static Backstab ReadBackstab(Fact row) =>
        new(
            row.Number("factor"),
            row["class"],
            row.Number("angle"),
            row.Number("spread"),
            row.Optional("particles") is null ? null : ReadEffects(row)
        );

    private static CriticalEffects ReadEffects(Fact row) =>
        new(
            row["particles"],
            Numbers(row, "direction"),
            row.Number("force"),
            row["velocity"],
            Numbers(row, "air"),
            Numbers(row, "ground"),
            row.Number("threshold"),
            row["style"]
        );

    private static SignatureLook ReadSignatureLook(Fact row) =>
        new(
            row["stat"],
            row.Whole("least"),
            row.Optional("sound"),
            row.Optional("localSound"),
            [
                .. row.List("particles")
                    .Select(cell => cell.Split('@'))
                    .Select(pair => new NodeParticles(pair[0], pair[1])),
            ]
        );

    private static double[] Numbers(Fact row, string column) =>
        Array.ConvertAll(row.List(column), figure => double.Parse(figure, CultureInfo.InvariantCulture));

    /// <summary>The cell has a figure for each tier, or one for all.</summary>
    private static double AtTier(Fact row, string column, int tier) =>
        row.List(column) is { Length: > 1 } figures
            ? double.Parse(figures[tier - 1], CultureInfo.InvariantCulture)
            : row.Number(column);
}

internal static class GameGear
{
    extension(TargetGame game)
    {
        public GearTables Gear => game.Once(game => new GearTables(game));
    }
}
