using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Generators.Files;

internal static class RawJsonGenerator
{
    /// <summary>The game's JSON files that do not end in .json.</summary>
    private static readonly string[] OtherExtensions =
    [
        ".particlesystem",
        ".particlespawner",
        ".blockymodel",
        ".blockyanim",
    ];

    public static void Add(DefinitionSet definitions, PackDraft draft)
    {
        foreach (var file in definitions.Json)
        {
            var path = OtherExtensions.Contains(Path.GetExtension(file.Path))
                ? file.Path
                : FileNames.WithExtension(file.Path, ".json");
            var content = file.Content.DeepClone();

            // The game's keys start with a capital, so this one can only be ours.
            var replaces =
                content is JsonObject keys
                && keys["replaces"]?.GetValueKind() == JsonValueKind.True
                && keys.Remove("replaces");
            draft.Add(PackFile.Generated(path, content.ToBytes(), file.Origin, replaces));
        }
    }
}
