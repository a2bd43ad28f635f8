using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Content;
using AssetGen.Packs;
using AssetGen.Preview.Articles;

namespace AssetGen.Preview.Balance;

/// <summary>
/// The pack's gear and food beside the game's own. An item of the game is read from its file where that is at hand,
/// and otherwise from the tables in <c>game/content</c>.
/// </summary>
internal sealed class BalanceTables(Wiki wiki)
{
    private const string Other = "Other";

    private static readonly string[] Shared = ["Item", "From", "Kind", "Quality", "Level", "Durability"];

    private readonly TargetGame game = wiki.Analysis.Game;
    private readonly List<Fact> pieces = wiki.Analysis.Game.ComparedGear;
    private readonly List<Fact> tiers = wiki.Analysis.Game.Table("content/gear-tiers");
    private readonly Dictionary<string, List<BalanceRow>> rows = new()
    {
        ["Weapons"] = [],
        ["Tools"] = [],
        ["Armour"] = [],
        ["Food"] = [],
    };

    /// <summary>The blocks that each kind of tool is made for.</summary>
    private List<string> GatherTypes =>
        field ??= [.. pieces.Select(piece => piece.Optional("gatherType")).OfType<string>()];

    /// <summary>Only the tables that hold something of the pack's.</summary>
    public List<BalanceTable> Create()
    {
        foreach (var (article, item) in wiki.Own(AssetType.Item))
        {
            AddGear(article, item, isOwn: true);
            AddFood(article, item, isOwn: true);
        }

        // Gear of no known kind is compared with all the kinds of its table.
        foreach (
            var piece in pieces.FindAll(piece =>
                rows[piece["table"]].Exists(row => row.Kind == piece["piece"] || row.Kind == Other)
            )
        )
        {
            AddTiers(piece);
        }

        foreach (var food in rows["Food"] is [] ? [] : game.ComparedFoods)
        {
            AddGameFood(food);
        }

        BalanceTable[] tables =
        [
            new("Weapons", [.. Shared, "Weakest hit", "Strongest hit"], "Strongest hit", rows["Weapons"]),
            new(
                "Tools",
                [.. Shared, .. GatherTypes.Select(type => $"Power on {type.ToLowerInvariant()}"), "Mining tier"],
                "Level",
                rows["Tools"]
            ),
            new("Armour", [.. Shared, "Resistance", "Health"], "Resistance", rows["Armour"]),
            new("Food", ["Item", "From", "Quality", "Heals at once", "Other effects"], "Heals at once", rows["Food"]),
        ];
        return [.. tables.Where(table => table.Rows is not [])];
    }

    private static Cell From(bool isOwn) => new([isOwn ? "This pack" : "The game"]);

    private static Cell[] DamageOf(List<double> hits, bool isEstimate = false) =>
        [
            Cell.Of(hits is [] ? null : hits.Min(), "", isEstimate),
            Cell.Of(hits is [] ? null : hits.Max(), "", isEstimate),
        ];

    private Cell[] PowerOf(IReadOnlyList<ToolSpec> specs, bool isEstimate = false) =>
        [
            .. GatherTypes.Select(type =>
                Cell.Of(specs.FirstOrDefault(spec => spec.GatherType == type)?.Power, "", isEstimate)
            ),
            Cell.Of(
                specs.FirstOrDefault(spec => spec.GatherType == GatherTypes[0] && spec.Quality > 0)?.Quality,
                "",
                isEstimate
            ),
        ];

    private Cell QualityOf(string? id)
    {
        if (id is null)
        {
            return new([]);
        }

        var rank = wiki.Assets.Find(WikiTypes.Quality, id)?.Root.Get("QualityValue").Number;
        return new([wiki.Of(WikiTypes.Quality, id)], rank ?? game.Qualities.GetValueOrDefault(id)?.Rank);
    }

    /// <summary>A piece is known by a word of its own id or of its parent's, as the game names its gear.</summary>
    private string KindOf(Article article, Inherited item, string table)
    {
        string[] words = [.. $"{article.Id}_{item.Value.Get(AssetCatalogue.ParentKey).Text}".Split('_')];
        return pieces.Find(piece => piece["table"] == table && piece.List("words").Any(words.Contains))?["piece"]
            ?? Other;
    }

    private void AddGear(Article article, Inherited item, bool isOwn)
    {
        var gear = new GearStats(item);
        var (table, figures) = gear switch
        {
            { Slot: not null } => ("Armour", new[] { Cell.Of(gear.Resistance, "%"), Cell.Of(gear.Health) }),
            { Specs: not [] } => ("Tools", PowerOf(gear.Specs)),
            { Attacks: not [] } => ("Weapons", DamageOf(gear.Attacks.ConvertAll(attack => attack.Damage))),
            _ => (null, []),
        };
        if (table is not null)
        {
            var kind = gear.Slot ?? KindOf(article, item, table);
            Cell[] shared =
            [
                QualityOf(item["Quality"].Value.Text),
                Cell.Of(item["ItemLevel"].Value.Number),
                Cell.Of(item["MaxDurability"].Value.Number),
            ];
            rows[table].Add(new(kind, isOwn, [new([article]), From(isOwn), new([kind]), .. shared, .. figures]));
        }
    }

    private void AddFood(Article article, Inherited item, bool isOwn)
    {
        if (FoodStats.Of(item, wiki) is { } food)
        {
            rows["Food"]
                .Add(
                    new(
                        "Food",
                        isOwn,
                        [
                            new([article]),
                            From(isOwn),
                            QualityOf(item["Quality"].Value.Text),
                            food.Heals,
                            new(food.Effects),
                        ]
                    )
                );
        }
    }

    private void AddTiers(Fact piece)
    {
        foreach (var (index, tier) in tiers.Index().Where(tier => !piece.List("lacks").Contains(tier.Item["like"])))
        {
            var id = piece["id"].Replace("{tier}", tier["like"], StringComparison.Ordinal);
            if (
                wiki.Assets.FindOutside(AssetType.Item, id) is { } asset
                && wiki.Assets.Resolve(asset) is { IsWhole: true } item
            )
            {
                AddGear(wiki.Of(asset), item, isOwn: false);
                continue;
            }

            var (facts, level) = (game.Gear.Piece(piece["piece"], index + 1), game.Gear.Tier(index + 1));
            var isEstimate = !piece.List("figures").Contains(tier["like"]);
            var figures = facts switch
            {
                { Armor: { } iron } =>
                [
                    Cell.Of(100 * iron.Resistance * level.Protection, "%", isEstimate),
                    Cell.Of(Math.Round(iron.Health * level.Protection, MidpointRounding.AwayFromZero), "", isEstimate),
                ],
                { Specs.Count: > 0 } => PowerOf(facts.Specs, isEstimate),
                _ => DamageOf(
                    [.. facts.Attacks.Where(attack => attack.Launches is null).Select(attack => attack.Damage)],
                    isEstimate
                ),
            };

            // A tier's quality and level are those of its pickaxe, and other pieces may differ a little.
            Cell[] shared =
            [
                QualityOf(level.Quality),
                Cell.Of(level.Level, "", isEstimate: piece != pieces[0]),
                Cell.Of(facts.Durability, "", !piece.List("durability").Contains(tier["like"])),
            ];
            var name = new Cell([$"{tier["like"]} {piece.List("words")[0]}"]);
            rows[piece["table"]]
                .Add(
                    new(
                        piece["piece"],
                        IsOwn: false,
                        [name, From(isOwn: false), new([piece["piece"]]), .. shared, .. figures]
                    )
                );
        }
    }

    private void AddGameFood(Fact food)
    {
        if (
            wiki.Assets.FindOutside(AssetType.Item, food["food"]) is { } asset
            && wiki.Assets.Resolve(asset) is { IsWhole: true } item
        )
        {
            AddFood(wiki.Of(asset), item, isOwn: false);
            return;
        }

        Part[] buffs = food.Optional("seconds") is { } seconds
            ? [$"+{food["regen"]}% health every {food["every"]} s, × {food["health"]} maximum health, for {seconds} s"]
            : [];
        var name = new Cell([Wording.OfId(food["food"])]);
        rows["Food"]
            .Add(
                new(
                    "Food",
                    IsOwn: false,
                    [
                        name,
                        From(isOwn: false),
                        QualityOf(food["quality"]),
                        Cell.Of(food.Number("heals"), "%"),
                        new(buffs),
                    ]
                )
            );
    }
}
