using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Packs;
using AssetGen.Preview.Articles;

namespace AssetGen.Preview.Subjects;

/// <summary>What an entity effect or a piece of armour does, in a few words for each thing.</summary>
internal static class EffectWords
{
    public static IEnumerable<string> Of(Inherited effect)
    {
        var unit = effect["ValueType"].Value.Text == "Percent" ? "%" : "";
        var rhythm = effect["DamageCalculatorCooldown"].Value.Number is > 0 and var seconds
            ? $" every {Wording.Number(seconds)} s"
            : "";
        var speed = effect["ApplicationEffects"]["HorizontalSpeedMultiplier"].Value.Number;
        return
        [
            .. NumbersOf(effect["StatModifiers"].Value)
                .Select(stat => $"{Signed(stat.Value)}{unit} {stat.Key}{rhythm}"),
            .. NumbersOf(effect["DamageCalculator"]["BaseDamage"].Value)
                .Select(cause => $"{Wording.Number(cause.Value)} {cause.Key} damage{rhythm}"),
            .. OfModifiers(effect["RawStatModifiers"].Value),
            .. OfResistance(effect["DamageResistance"].Value).Select(words => "stops " + words),
            .. speed is null or 1 ? [] : new[] { $"× {Wording.Number(speed)} speed" },
        ];
    }

    public static string? DurationOf(Inherited effect) =>
        effect["Infinite"].Value.IsTrue ? "until it is removed" : Wording.Number(effect["Duration"].Value.Number, " s");

    public static IEnumerable<string> OfResistance(JsonElement causes) =>
        from cause in causes.Properties
        from modifier in cause.Value.Items
        let amount = modifier.Get("Amount").Number ?? 0
        select $"{(IsShare(modifier) ? Wording.Number(amount * 100) + "%" : Wording.Number(amount))} of {WordsOf(cause)} damage";

    public static IEnumerable<string> OfModifiers(JsonElement stats) =>
        from stat in stats.Properties
        from modifier in stat.Value.Items
        let amount = modifier.Get("Amount").Number ?? 0
        let end = modifier.Get("Target").Text == "Min" ? "minimum" : "maximum"
        select $"{(IsShare(modifier) ? "× " + Wording.Number(amount) : Signed(amount))} {end} {WordsOf(stat)}";

    /// <summary>Whether a modifier's amount is a factor, and no number of points. The game has had two names for that.</summary>
    public static bool IsShare(JsonElement modifier) =>
        modifier.Get("CalculationType").Text is "Percent" or "Multiplicative";

    private static string Signed(double amount) => (amount > 0 ? "+" : "") + Wording.Number(amount);

    private static string WordsOf(JsonProperty entry) => Wording.OfId(entry.Name).ToLowerInvariant();

    private static IEnumerable<KeyValuePair<string, double>> NumbersOf(JsonElement map) =>
        map.Properties.Select(entry => KeyValuePair.Create(WordsOf(entry), entry.Value.Number ?? 0));
}
