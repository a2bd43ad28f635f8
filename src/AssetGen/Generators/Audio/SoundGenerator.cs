using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Game.Kinds;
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
            foreach (var layer in LayersOf(sound))
            {
                foreach (var file in layer.Files)
                {
                    files.Add(file, sound.Positional, layer.Locate(file));
                }
            }
        }

        files.ConvertAll();
        foreach (var sound in sounds)
        {
            var layers = LayersOf(sound).Select(layer => Describe(layer, sound.Positional, files)).OfType<JsonObject>();
            var distance = sound.Distance is [var end] ? [Math.Min(UsualFadeStart, end), end] : sound.Distance;
            if (sound.Bare && !sound.Has(nameof(sound.Distance)))
            {
                distance = [];
            }

            var json = Map(
                    ("Layers", ListOrNull(layers)),
                    ("Volume", sound.Volume),
                    ("Pitch", sound.Pitch),
                    ("MaxInstance", sound.MaxInstances),
                    ("AudioCategory", sound.Category)
                )
                .Patch(Figures.Range(distance, "StartAttenuationDistance", "MaxDistance"));
            context.AddAsset(
                context.Game.FolderOf("SoundEvent"),
                Subfolders.PathOf(sound.Folder, sound.Id),
                json,
                sound
            );
        }
    }

    /// <summary>The game adds the event's volume to each layer's, so a layer must not take it as its own too.</summary>
    private static IEnumerable<SoundLayer> LayersOf(Sound sound) =>
        (sound.Files is [] ? sound.Layers : [new SoundLayer(), .. sound.Layers]).Select(layer =>
            layer.Over(sound.Without(nameof(sound.Volume)))
        );

    /// <summary>Null where all its files are faulty, which has been reported.</summary>
    private static JsonObject? Describe(SoundLayer layer, bool mono, SoundFiles files)
    {
        if (ListOrNull(layer.Files.Select(file => files.PathOf(file, mono)).OfType<string>()) is not { } paths)
        {
            return null;
        }

        var random = Map().Patch(Spread(layer.RandomVolume, "Volume")).Patch(Spread(layer.RandomPitch, "Pitch"));
        return Map(
            ("Files", paths),
            ("Volume", layer.Volume),
            ("StartDelay", layer.Delay),
            ("Looping", layer.Looping ? true : null),
            ("Probability", layer.Chance),
            ("RoundRobinHistorySize", layer.NoRepeat),
            ("RandomSettings", random.Count > 0 ? random : null)
        );
    }

    private static JsonObject? Spread(IReadOnlyList<double> spread, string what) =>
        spread switch
        {
            [>= 0 and var both] => Spread([0 - both, both], what),
            [<= 0, >= 0] => Figures.Range(spread, $"Min{what}", $"Max{what}"),
            _ => null,
        };
}
