using System.Text.Json;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Game.Kinds;
using AssetGen.Game.Shapes;
using AssetGen.Generators.Art;

namespace AssetGen.Editing.Yaml.Words;

/// <summary>The files that the keys of one record can name: masks, models, pictures, sounds and templates.</summary>
internal sealed class ArtNames(YamlContext context, Type record)
{
    private const string Assets = "assets";
    private const string Png = ".png";

    /// <summary>A kind's folder under <c>assets/</c> is the first word of its record's name. An alloy is an ingot.</summary>
    private string Folder =>
        JsonNamingPolicy.SnakeCaseLower.ConvertName(record == typeof(Alloy) ? nameof(Ingot) : record.Name).Split('_')[
            0
        ];

    public IEnumerable<Vocabulary> Of(NameSort sort) =>
        sort switch
        {
            NameSort.Variant => [new SourceFiles(context.Snapshot, $"{Assets}/{Folder}", VariantOf)],
            NameSort.KindModel => [ByName($"{Assets}/{Folder}", ArtLibrary.ModelExtension)],
            NameSort.ProjectPicture => [ByPath(Assets, Png)],
            NameSort.Mask =>
            [
                ByPath(Assets, Png),
                new WordList([ArtLibrary.GamePrefix]),
                new CommonFiles(context.Names, new(Png, [])) { FindStart = AfterGamePrefix },
            ],
            NameSort.ParticlePicture => [ByName($"{Assets}/particle", Png)],
            NameSort.EffectIcon =>
            [
                new CommonFiles(context.Names, new FileType(Png, [context.Game.Parts["effect.icons"]])),
            ],
            NameSort.Sound =>
            [
                .. new[] { Assets, "sounds" }.Select(folder => ByPath(folder, ".ogg", ".wav", ".mp3", ".flac")),
            ],
            NameSort.Template => [ByPath("templates", ".yaml", ".yml")],
            _ => [],
        };

    private static int? AfterGamePrefix(string text) =>
        text.StartsWith(ArtLibrary.GamePrefix, StringComparison.OrdinalIgnoreCase)
            ? ArtLibrary.GamePrefix.Length
            : null;

    private static string? VariantOf(string path) =>
        path.EndsWith(Png, StringComparison.Ordinal)
        && Path.GetFileName(path)[..^Png.Length].Split("-mask-", 2) is [_, var variant]
            ? variant
            : null;

    private SourceFiles ByName(string folder, string ending) =>
        new(context.Snapshot, folder, path =>
            path.EndsWith(ending, StringComparison.Ordinal) ? Path.GetFileNameWithoutExtension(path) : null
        );

    /// <summary>The built-in files are hundreds, and have short names under other keys, so only the project's are offered.</summary>
    private SourceFiles ByPath(string folder, params string[] endings) =>
        new(context.Snapshot, folder, path =>
            endings.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) ? path : null
        )
        {
            HasBuiltIn = false,
        };
}
