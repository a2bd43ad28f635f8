using System.Text.Json;
using AssetGen.Formats;
using AssetGen.Packs;
using AssetGen.Preview.Articles;

namespace AssetGen.Preview.Subjects;

/// <summary>What an entity effect or a piece of armour does, in a few words for each thing.</summary>
internal static class EffectWords
{
    /// <summary>An effect with its parents applied, in the same form as one that is written inside an interaction.</summary>
    public static JsonElement Whole(Inherited effect) =>
        effect.ToJson() is { } json
            ? JsonElement.Parse(json.ToJsonString(PreviewData.Compact), new() { MaxDepth = JsonFile.MaxDepth })
            : default;

    public static IEnumerable<string> Of(JsonElement effect)
    {
        var unit = effect.Get("ValueType").Text == "Percent" ? "%" : "";
        var rhythm = effect.Get("DamageCalculatorCooldown").Number is > 0 and var seconds
            ? $" every {Wording.Number(seconds)} s"
            : "";
        var speed = effect.Get("ApplicationEffects").Get("HorizontalSpeedMultiplier").Number;
        return
        [
            .. NumbersOf(effect.Get("StatModifiers")).Select(stat => $"{Signed(stat.Value)}{unit} {stat.Key}{rhythm}"),
            .. NumbersOf(effect.Get("DamageCalculator").Get("BaseDamage"))
                .Select(cause => $"{Wording.Number(cause.Value)} {cause.Key} damage{rhythm}"),
            .. OfModifiers(effect.Get("RawStatModifiers")),
            .. OfResistance(effect.Get("DamageResistance")).Select(words => "stops " + words),
            .. speed is null or 1 ? [] : new[] { $"× {Wording.Number(speed)} speed" },
        ];
    }

    public static string? DurationOf(JsonElement effect) =>
        effect.Get("Infinite").IsTrue ? "until it is removed" : Wording.Number(effect.Get("Duration").Number, " s");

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
