using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Game.Content;
using AssetGen.Packs;
using AssetGen.Preview.Articles;
using AssetGen.Preview.Subjects;

namespace AssetGen.Preview.Balance;

/// <summary>One of the attacks of a weapon or a creature, with its damage of all causes together.</summary>
internal sealed record AttackFigure(string Name, double Damage);

/// <summary>What an item says of its use as gear, with its parents applied.</summary>
internal sealed class GearStats(Inherited item)
{
    public List<AttackFigure> Attacks { get; } =
    [.. item["InteractionVars"].Keys.SelectMany(name => AttacksOf(name, item["InteractionVars"][name].Value))];

    public List<ToolSpec> Specs { get; } =
    [
        .. item["Tool"]
            ["Specs"]
            .Value.Items.Select(spec => new ToolSpec(
                spec.Get("GatherType").Text ?? "",
                spec.Get("Power").Number ?? 0,
                (int)Math.Clamp(spec.Get("Quality").Number ?? 0, 0, int.MaxValue),
                spec.Get("IsIncorrect").IsTrue,
                IsMain: false
            )),
    ];

    /// <summary>Null for an item that is no armour.</summary>
    public string? Slot => item["Armor"]["ArmorSlot"].Value.Text;

    /// <summary>The percentage of physical damage that it stops.</summary>
    public double? Resistance =>
        100 * Sum(item["Armor"]["DamageResistance"]["Physical"].Value.Items.Where(EffectWords.IsShare));

    public double? Health =>
        Sum(item["Armor"]["StatModifiers"]["Health"].Value.Items.Where(modifier => !EffectWords.IsShare(modifier)));

    /// <summary>The attacks of one interaction variable, as far as it writes their damage itself.</summary>
    public static IEnumerable<AttackFigure> AttacksOf(string name, JsonElement variable) =>
        from interaction in variable.Get("Interactions").Items
        let causes = interaction.Get("DamageCalculator").Get("BaseDamage")
        where causes.Properties.Any()
        select new AttackFigure(
            Wording.OfId(name.Replace("_Damage", "", StringComparison.Ordinal)).ToLowerInvariant(),
            causes.Properties.Sum(cause => cause.Value.Number ?? 0)
        );

    private static double? Sum(IEnumerable<JsonElement> modifiers) =>
        modifiers.Any() ? modifiers.Sum(modifier => modifier.Get("Amount").Number ?? 0) : null;
}
