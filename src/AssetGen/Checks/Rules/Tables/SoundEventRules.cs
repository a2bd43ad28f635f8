using static AssetGen.Checks.Rules.Rule;

namespace AssetGen.Checks.Rules.Tables;

internal static class SoundEventRules
{
    private static readonly Rule Decibels = Within(-100, 10);

    private static readonly Rule Layer = new ObjectRule(OtherKeys.Tolerated)
    {
        {
            "Files",
            new ListRule(new FileRule(".ogg", "Sounds/")) { Least = 1 },
            Need.Always
        },
        { "Volume", Decibels },
        { "StartDelay ProbabilityRerollDelay", Number },
        { "Looping", Flag },
        { "Probability", Whole },
        {
            "RoundRobinHistorySize",
            new NumberRule
            {
                IsWhole = true,
                Min = 0,
                Max = 32,
            }
        },
        {
            "RandomSettings",
            new ObjectRule(OtherKeys.Tolerated)
            {
                { "MinVolume", Within(-100, 0) },
                { "MaxVolume", Within(0, 10) },
                { "MinPitch", Within(-12, 0) },
                { "MaxPitch", Within(0, 12) },
                { "MaxStartOffset", NotNegative },
            }
        },
    };

    public static Rule SoundEvent { get; } =
        new ObjectRule(OtherKeys.Tolerated)
        {
            { "Volume", Decibels },
            { "Pitch", Within(-12, 12) },
            { "MusicDuckingVolume AmbientDuckingVolume", Within(-100, 0) },
            { "StartAttenuationDistance MaxDistance", Number },
            {
                "MaxInstance",
                new NumberRule
                {
                    IsWhole = true,
                    Min = 1,
                    Max = 100,
                }
            },
            { "PreventSoundInterruption", Flag },
            { "AudioCategory", Id("AudioCategory") },
            {
                "Layers",
                new ListRule(Layer) { Least = 1 }
            },
        };

    public static Rule Category { get; } = new ObjectRule(OtherKeys.Tolerated) { { "Volume", Decibels } };

    public static Rule Ambience { get; } =
        new ObjectRule(OtherKeys.Ignored)
        {
            {
                "Music",
                new ObjectRule(OtherKeys.Ignored) { { "Tracks", ListOf(new FileRule(".ogg", "Music/")) } }
            },
            {
                "AmbientBed",
                new ObjectRule(OtherKeys.Ignored) { { "Track", new FileRule(".ogg", "Sounds/") } }
            },
        };
}
