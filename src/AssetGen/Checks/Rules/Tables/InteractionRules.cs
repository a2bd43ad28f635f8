using static AssetGen.Checks.Rules.Rule;
using static AssetGen.Checks.Rules.Tables.SharedRules;

namespace AssetGen.Checks.Rules.Tables;

/// <summary>Interactions have a hundred forms, and plugins add more. These are the keys that mean the same in all.</summary>
internal static class InteractionRules
{
    private static readonly Rule Step = IdOrInline("Interaction");

    public static Rule Root { get; } =
        new ObjectRule(OtherKeys.Tolerated)
        {
            {
                "Interactions",
                new ListRule(Step) { Least = 1 }
            },
        };

    public static Rule Interaction { get; } =
        new ObjectRule(OtherKeys.Ignored)
        {
            {
                "Next Failed",
                new KindRule
                {
                    OnText = Step,
                    OnObject = Step,
                    OnList = ListOf(Step),
                }
            },
            { "DamageCalculator", new Custom(damage => EffectRules.Damage.Check(damage)) },
            {
                "Effects",
                new KindRule
                {
                    OnObject = new ObjectRule(OtherKeys.Ignored)
                    {
                        { "Particles FirstPersonParticles", Particles },
                        { "LocalSoundEventId", Sound },
                        { "WorldSoundEventId", WorldSound },
                    },
                    OnList = Any,
                }
            },
        };
}
