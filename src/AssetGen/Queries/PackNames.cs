using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Queries;

/// <summary>What an answer calls the pack, the game and each other mod.</summary>
internal static class PackNames
{
    public const string Game = "game";

    /// <param name="analysis">The pack that was asked about.</param>
    /// <param name="owner">Null for that pack itself.</param>
    public static string Of(PackAnalysis analysis, Neighbour? owner) =>
        owner switch
        {
            null => OfManifest(analysis.Manifest) ?? "this pack",
            { IsGame: true } => Game,
            _ => OfManifest(owner.Manifest) ?? "another mod",
        };

    private static string? OfManifest(JsonFile? manifest) =>
        manifest?.Root.Get("Name").Text is not { } name ? null
        : manifest.Root.Get("Group").Text is { } group ? $"{group}:{name}"
        : name;
}
