using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Files;

internal static class ManifestGenerator
{
    /// <summary><paramref name="needed"/> are the packs that generated output depends on. The author's own entry for one wins.</summary>
    public static void Generate(GeneratorContext context, IReadOnlyDictionary<string, string> needed)
    {
        var settings = context.Settings;
        var isTurnedOff = settings.Manifest is null && settings.Has(nameof(settings.Manifest));
        if (isTurnedOff || (settings.Manifest is null && context.Authored.Find(Pack.ManifestPath) is not null))
        {
            return;
        }

        var manifest = settings.Manifest ?? new Manifest { Position = settings.Position };
        var json = Map(
            ("Group", manifest.Group ?? context.ModId),
            ("Name", manifest.Name ?? context.ModId),
            ("Version", manifest.Version),
            ("Description", manifest.Description),
            (
                "Authors",
                ListOrNull(
                    manifest.Authors.Select(author =>
                        Map(("Name", author.Name), ("Email", author.Email), ("Url", author.Url))
                    )
                )
            ),
            ("Website", manifest.Website),
            ("Main", manifest.Main),
            ("ServerVersion", manifest.ServerVersion),
            ("Dependencies", Ranges(manifest.Dependencies, needed)),
            ("OptionalDependencies", Ranges(manifest.OptionalDependencies)),
            ("LoadBefore", Ranges(manifest.LoadBefore)),
            ("DisabledByDefault", manifest.DisabledByDefault),
            ("IncludesAssetPack", manifest.IncludesAssetPack),
            (
                "SubPlugins",
                ListOrNull(
                    manifest.SubPlugins.Select(plugin =>
                        Map(("Name", plugin.Name), ("Main", plugin.Main)).ApplySet(plugin.Set)
                    )
                )
            )
        );
        context.Add(PackFile.Generated(Pack.ManifestPath, json.ApplySet(manifest.Set).ToBytes(), manifest.Origin));
    }

    /// <summary>Where two lists name one pack, the first wins.</summary>
    private static JsonObject? Ranges(params IReadOnlyDictionary<string, string>[] lists)
    {
        JsonObject ranges = [];
        foreach (var list in lists)
        {
            foreach (var (pack, range) in list)
            {
                ranges.TryAdd(pack, range);
            }
        }

        return ranges.Count > 0 ? ranges : null;
    }
}
