using System.Globalization;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Values;
using AssetGen.Imaging;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Effects;

/// <summary>The configuration of the Dynamic Floating Numbers library, and a combat text for each of its kinds.</summary>
internal static class DamageNumberGenerator
{
    private const string ConfigPath = "Server/Config/DamageNumberConfig.json";

    public static void Generate(GeneratorContext context, IReadOnlyList<DamageNumber> kinds)
    {
        var defaults = context.Definitions.WithDefaults(new DamageNumber("Defaults"));
        OrderedDictionary<string, (string Kind, SourcePosition Position)> aliases = [];
        List<string> lines = [];
        foreach (var kind in kinds)
        {
            var (name, text) = (kind.Id.ToUpperInvariant(), $"{context.ModId}_CombatText_{kind.Id}");
            context.AddAsset(context.Game.FolderOf("EntityUIComponent"), text, CombatText(kind, height: 100), kind);
            if (kind.Alternate)
            {
                context.AddAsset(
                    context.Game.FolderOf("EntityUIComponent"),
                    $"{text}_Alt",
                    CombatText(kind, height: 140),
                    kind
                );
            }

            lines.Add(string.Join('|', Pairs(kind, [.. Look(kind, text), .. Formatting(kind)], context).Prepend(name)));
            foreach (var alias in kind.Aliases.Select(alias => alias.ToLowerInvariant()))
            {
                if (!aliases.TryAdd(alias, (name, kind.Locate(alias))))
                {
                    context.Diagnostics.ReportTwice(
                        $"the alias '{alias}'",
                        aliases[alias].Position,
                        kind.Locate(alias)
                    );
                }
            }
        }

        var config = Map(
            ("DEFAULTS", ListOrNull(Pairs(defaults, Formatting(defaults), context)) ?? []),
            ("KINDS", ListOrNull(lines)),
            ("ALIASES", ListOrNull(aliases.Select(alias => $"{alias.Key}={alias.Value.Kind}")) ?? [])
        );
        context.Add(PackFile.Generated(ConfigPath, config.ToBytes(), kinds[0].Origin));
    }

    private static (string Key, object? Value)[] Look(DamageNumber kind, string text) =>
        [
            ("label", kind.Label),
            ("icon", kind.Icon),
            ("iconBg", kind.IconBg),
            ("iconOverlay", kind.IconOverlay),
            ("color", Rgb.Parse(kind.Color)),
            ("ui", text),
            ("uiAlt", kind.Alternate ? $"{text}_Alt" : null),
            ("dot", kind.Dot),
            ("particleFont", kind.ParticleFont),
            ("particleIcon", kind.ParticleIcon),
            ("particleBackground", kind.ParticleBackground),
        ];

    /// <summary>The keys that the library also takes as defaults.</summary>
    private static (string Key, object? Value)[] Formatting(DamageNumber kind) =>
        [
            ("format", kind.Format),
            ("rounding", kind.Rounding?.ToUpperInvariant()),
            ("min", kind.Min),
            ("precision", kind.Precision),
            ("style", kind.Style?.ToUpperInvariant()),
            ("labelByDefault", kind.LabelByDefault),
        ];

    /// <summary>The library splits a line at every '|', and then each pair at its first '=' alone.</summary>
    private static IEnumerable<string> Pairs(
        DamageNumber kind,
        (string Key, object? Value)[] values,
        GeneratorContext context
    )
    {
        foreach (var (key, value) in values.Where(pair => pair.Value is not null))
        {
            var text = value is bool truth
                ? (truth ? "true" : "false")
                : string.Create(CultureInfo.InvariantCulture, $"{value}");
            if (text.Contains('|'))
            {
                context.Diagnostics.Report(
                    Codes.BarInDamageText,
                    kind.Locate(key),
                    $"a '|' would end '{key}' early, so it is written as '¦'"
                );
            }

            yield return $"{key}={text.Replace('|', '¦')}";
        }
    }

    private static JsonObject CombatText(DamageNumber kind, int height) =>
        Map(
            ("Type", "CombatText"),
            ("HitboxOffset", Map(("X", 0), ("Y", -height))),
            ("RandomPositionOffsetRange", Map(("X", Figures.Range([20, 60])), ("Y", Figures.Range([10, 30])))),
            ("ViewportMargin", 100),
            ("Duration", kind.Duration),
            ("HitAngleModifierStrength", 2),
            ("FontSize", kind.FontSize),
            ("TextColor", Rgb.Parse(kind.Color).ToString()),
            (
                "AnimationEvents",
                List(
                    Event("Scale", 0, 0.4, ("StartScale", 1), ("EndScale", 0.6)),
                    Event("Position", 0, 1, ("PositionOffset", Map(("X", 0), ("Y", 0 - kind.Rise)))),
                    Event("Opacity", 0.5, 1, ("StartOpacity", 1), ("EndOpacity", 0))
                )
            )
        );

    private static JsonObject Event(string type, double start, double end, params (string, JsonNode?)[] members) =>
        Map([("Type", type), ("StartAt", start), ("EndAt", end), .. members]);
}
