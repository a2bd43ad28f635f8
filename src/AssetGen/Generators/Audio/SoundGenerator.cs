using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Shapes;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Audio;

internal static class SoundGenerator
{
    /// <summary>The game's own default, in blocks.</summary>
    private const double UsualFadeStart = 2;

    public static void Generate(GeneratorContext context, IReadOnlyList<Sound> sounds)
    {
        var files = new SoundFiles(context);
        foreach (var sound in sounds)
        {
            context.Diagnostics.RequireAny(sound, $"'{sound.Id}'", nameof(sound.Files), nameof(sound.Layers));

            // The game adds the event's volume to each layer's, so a layer must not take it as its own too.
            var shared = sound.Without(nameof(sound.Volume));
            var layers = (sound.Files is [] ? sound.Layers : [new SoundLayer(), .. sound.Layers]).Select(layer =>
                Describe(layer.Over(shared), sound.Positional, files)
            );
            var distance = sound.Distance is [var end] ? [Math.Min(UsualFadeStart, end), end] : sound.Distance;
            var json = Map(
                    ("Layers", ListOrNull(layers)),
                    ("Volume", sound.Volume),
                    ("Pitch", sound.Pitch),
                    ("MaxInstance", sound.MaxInstances),
                    ("AudioCategory", sound.Category)
                )
                .Patch(Figures.Range(distance, "StartAttenuationDistance", "MaxDistance"));
            context.AddAsset("Server/Audio/SoundEvents/", sound.Id, json, sound);
        }

        files.ConvertAll();
    }

    private static JsonObject Describe(SoundLayer layer, bool mono, SoundFiles files)
    {
        var paths = layer.Files.Select(file => files.Use(file, mono, layer.Locate(file))).OfType<string>();
        var random = Map().Patch(Spread(layer.RandomVolume, "Volume")).Patch(Spread(layer.RandomPitch, "Pitch"));
        return Map(
            ("Files", ListOrNull(paths)),
            ("Volume", layer.Volume),
            ("StartDelay", layer.Delay),
            ("Looping", layer.Looping ? true : null),
            ("Probability", layer.Chance),
            ("RoundRobinHistorySize", layer.NoRepeat),
            ("RandomSettings", random.Count > 0 ? random : null)
        );
    }

    private static JsonObject? Spread(IReadOnlyList<double> spread, string what) =>
        Figures.Range(spread is [var both] ? [0 - both, both] : spread, $"Min{what}", $"Max{what}");
}
