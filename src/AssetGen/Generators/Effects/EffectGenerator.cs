using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Values;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Effects;

internal static class EffectGenerator
{
    public static void Generate(KindContext context, Effect effect)
    {
        if (effect.Infinite)
        {
            context.Diagnostics.ReportIdle(effect, "beside 'infinite'", nameof(effect.Duration));
        }

        var (stats, damage) = (Amounts(effect.Stats), Amounts(effect.Damage));
        var json = Map(
            ("Name", effect.LiteralName ?? NameOf(context, effect)),
            ("StatusEffectIcon", UseIcon(context, effect)),
            ("Debuff", effect.Debuff),
            ("Infinite", effect.Infinite),
            ("Duration", effect.Infinite ? null : effect.Duration),
            ("OverlapBehavior", effect.Overlap.ToString()),
            ("StatModifiers", stats),
            (
                "ValueType",
                stats is null ? null
                : effect.Percent ? "Percent"
                : "Absolute"
            ),
            ("DamageCalculator", damage is null ? null : Map(("BaseDamage", damage))),
            ("DamageCalculatorCooldown", (stats ?? damage) is null ? null : effect.Interval),
            ("DamageResistance", Resistances(effect.Resistance)),
            ("ApplicationEffects", Appearance(effect) is { Count: > 0 } appearance ? appearance : null)
        );
        if (effect.Bare)
        {
            BareEffects.Strip(json, effect);
        }

        context.AddAsset(
            context.Game.FolderOf("EntityEffect"),
            Subfolders.PathOf(effect.Folder, effect.Id),
            json,
            effect
        );
    }

    private static string? NameOf(KindContext context, Effect effect) =>
        effect is { Bare: true, Name: null }
            ? null
            : context.AddText(EffectNames.KeyOf(context, effect), EffectNames.Of(effect), effect.Origin);

    private static JsonObject? Amounts(IReadOnlyDictionary<string, double> amounts) =>
        amounts.Count == 0 ? null : Map([.. amounts.Select(pair => (pair.Key, (JsonNode?)pair.Value))]);

    /// <summary>The game calls it a percentage, but takes it as a share of 1.</summary>
    private static JsonObject? Resistances(IReadOnlyDictionary<string, double> percentages)
    {
        var byCause = new JsonObject();
        foreach (var (cause, percentage) in percentages)
        {
            byCause[cause] = List(Map(("Amount", Figures.Tidy(percentage / 100)), ("CalculationType", "Percent")));
        }

        return byCause.Count == 0 ? null : byCause;
    }

    private static JsonObject Appearance(Effect effect) =>
        Map(
            ("EntityTopTint", Parse(effect.TopTint ?? effect.Color)?.ToString()),
            ("EntityBottomTint", (Parse(effect.BottomTint) ?? Shade(Parse(effect.Color)))?.ToString()),
            ("Particles", ListOrNull(effect.Particles.Select(id => Map(("SystemId", id))))),
            ("WorldSoundEventId", effect.Sound),
            ("LocalSoundEventId", effect.LocalSound),
            ("HorizontalSpeedMultiplier", effect.Speed)
        );

    private static Rgb? Parse(string? color) => color is null ? null : Rgb.Parse(color);

    /// <summary>The game's own effects are nearly black at the feet.</summary>
    private static Rgb? Shade(Rgb? color) =>
        color is var (r, g, b) ? new Rgb((byte)(r / 4), (byte)(g / 4), (byte)(b / 4)) : null;

    private static string? UseIcon(KindContext context, Effect effect)
    {
        if (effect.Icon is { } named)
        {
            return ArtLibrary.PictureIn(context.Game.Parts["effect.icons"], named);
        }

        var (variant, usualColor) = effect.Debuff ? ("debuff", "#C8463C") : ("buff", "#58B45A");
        if (
            !context.Settings.Icons
            || effect.Bare
            || context.Art.ReadPicture($"assets/effect/effect-mask-{variant}.png", effect.Position) is not { } mask
        )
        {
            return null;
        }

        var path = $"{context.Game.Parts["effect.icons"]}{context.ModId}/{effect.Id}.png";
        var color = Rgb.Parse(effect.Color ?? effect.TopTint ?? usualColor);
        context.Art.AddTinted(path, mask, new Tint(color, TintMode.Full), effect.Origin);
        return path;
    }
}
