using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Game.Content;
using AssetGen.Game.Kinds;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.World;

/// <summary>A file that adds content to zones of the default world, without replacing any of the world's files.</summary>
internal static class WorldModifier
{
    /// <summary>With no <paramref name="zones"/>, it applies to all.</summary>
    public static void Add(
        GeneratorContext context,
        string id,
        IReadOnlyList<string> zones,
        IEnumerable<JsonObject> contents,
        Definition definition
    )
    {
        var json = Map(
            ("Target", Map(("Root", "Default"), ("Rules", ListOrNull(RulesOf(context, zones))))),
            ("Operations", ListOrNull(contents.Select(content => Map(("Type", "Add"), ("Content", content)))))
        );
        context.AddAsset(context.Game.FolderOf("WorldGenModifier"), id, json, definition);
    }

    /// <summary>Globs over the paths of the zones' files, like <c>Zones.Zone1_Tier2.Cave.Caves</c>.</summary>
    private static IEnumerable<string> RulesOf(GeneratorContext context, IReadOnlyList<string> zones) =>
        context
            .Game.Zones.Where(zone => zones is [] ? zone.IsWhole : zones.Contains(zone.Name))
            .SelectMany(zone => zone.Folders)
            .Distinct()
            .Select(folder => $"*{folder}*");
}
