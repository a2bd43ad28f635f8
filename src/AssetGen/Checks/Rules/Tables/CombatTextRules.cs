using static AssetGen.Checks.Rules.Rule;

namespace AssetGen.Checks.Rules.Tables;

internal static class CombatTextRules
{
    private static readonly Rule Share = Within(0, 1);

    private static readonly Rule Event = new TypedRule
    {
        Forms =
        {
            ["Scale"] = new ObjectRule(OtherKeys.Tolerated) { { "StartAt EndAt StartScale EndScale", Share } },
            ["Opacity"] = new ObjectRule(OtherKeys.Tolerated) { { "StartAt EndAt StartOpacity EndOpacity", Share } },
            ["Position"] = new ObjectRule(OtherKeys.Tolerated)
            {
                { "StartAt EndAt", Share },
                { "PositionOffset", Any, Need.Always },
            },
        },
    };

    public static Rule Component { get; } =
        new TypedRule
        {
            Forms =
            {
                ["EntityStat"] = Any,
                ["CombatText"] = new ObjectRule(OtherKeys.Tolerated)
                {
                    { "HitboxOffset RandomPositionOffsetRange", Any },
                    { "ViewportMargin", Within(0, 200) },
                    { "Duration", Within(0.1, 10) },
                    { "HitAngleModifierStrength", Within(0, 10) },
                    { "FontSize", Number },
                    { "TextColor", Color },
                    { "AnimationEvents", ListOf(Event) },
                },
            },
        };
}
