using System.Text.Json;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Rules;
using AssetGen.Game.Shapes;
using AssetGen.Packs;

namespace AssetGen.Checks.Art;

/// <summary>Some keys take only a sound that is mono or stereo, that loops, or that ends.</summary>
internal static class SoundChecks
{
    /// <param name="field">A key that names an asset.</param>
    /// <param name="id">The name.</param>
    /// <param name="sound">Null where it was not found.</param>
    public static void Check(in Field field, string id, Asset? sound)
    {
        if (!field.Traits.Has(Traits.Mono | Traits.Loops | Traits.Ends))
        {
            return;
        }

        var context = field.Context;
        var layers = LayersOf(sound, context);
        var loops = layers.Exists(layer => layer.Get("Looping").IsTrue);
        if (layers.Count > 0 && field.Traits.Has(loops ? Traits.Ends : Traits.Loops))
        {
            field.Report(
                Codes.UnfitSound,
                $"'{field.Key}' needs a sound that {(loops ? "ends" : "loops")}, and '{id}' has {(loops ? "a" : "no")} looping layer",
                loops ? "Use a sound with no looping layer." : "Set \"Looping\": true on one of its layers."
            );
        }

        if (field.Traits.Has(Traits.Mono))
        {
            CheckMono(field, id, sound, FilesOf(layers));
        }
    }

    /// <summary>The game counts a sound as stereo if any of its files is.</summary>
    public static void CheckItemSounds(Field set)
    {
        var context = set.Context;
        foreach (var entry in set.Value.Get("SoundEvents").Properties)
        {
            if (
                entry.Value.Text is { } id
                && FilesOf(LayersOf(context.Assets.Find("SoundEvent", id), context)) is [_, ..] files
                && files.TrueForAll(file => context.Media.ChannelsOf(file) == 1)
            )
            {
                (set with { Value = entry.Value }).Report(
                    Codes.UnfitSound,
                    $"an item's '{entry.Name}' needs a stereo sound, and '{id}' plays only mono files",
                    "Save one of its files with two channels."
                );
            }
        }
    }

    public static void CheckAmbientTrack(in Field track)
    {
        if (track.Value.Text is { } file && track.Context.Media.ChannelsOf(file) == 1)
        {
            track.Report(
                Codes.UnfitSound,
                $"an ambient bed needs a stereo file, and {file} is mono",
                "Save the file with two channels."
            );
        }
    }

    private static void CheckMono(in Field field, string id, Asset? sound, List<string> files)
    {
        var context = field.Context;
        if (files.Find(file => context.Media.ChannelsOf(file) > 1) is { } stereo)
        {
            field.Report(
                Codes.UnfitSound,
                $"'{field.Key}' needs a mono sound, and '{id}' plays {stereo}, which has {context.Media.ChannelsOf(stereo)} channels",
                "Mix the file down to one channel."
            );
        }
        else if (
            sound is { Owner.IsGame: true, Json: null } or null
            && context.Game.StereoSounds.Find(known => known.Matches(id)) is { } pattern
        )
        {
            // A sound that was not found may be another mod's, which only shares the form of its name.
            field.Report(
                pattern.IsCertain && sound is not null ? Codes.UnfitSound : Codes.LikelyRefused,
                $"'{field.Key}' needs a mono sound, and '{id}' is named like the game's stereo sounds ({pattern.Pattern})",
                "Use another sound here. A key for the player's own ears, such as 'LocalSoundEventId', takes a stereo one."
            );
        }
    }

    private static List<JsonElement> LayersOf(Asset? sound, CheckContext context) =>
        sound is null ? [] : [.. context.Assets.Resolve(sound)["Layers"].Value.Items];

    private static List<string> FilesOf(List<JsonElement> layers) =>
        [.. layers.SelectMany(layer => layer.Get("Files").Items).Select(file => file.Text).OfType<string>()];
}
