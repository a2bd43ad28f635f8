using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>What an item says of its icon. The picture is drawn later, from the finished item.</summary>
internal static class ItemIcons
{
    /// <summary>Null for an item that has none, or its parent's.</summary>
    public static string? PathOf(KindContext context, ItemDefinition item, string id, bool looksLikeParent)
    {
        var folder = context.Game.Parts.List("item.icons")[0];
        if (item.Icon?.Picture is { } picture)
        {
            return ArtLibrary.CommonPicture(picture.Contains('/') ? picture : folder + picture);
        }

        if (item.Icon is not null)
        {
            context.AskForIcon(id);
        }
        else if (
            item.Has(nameof(item.Icon))
            || !context.Settings.Icons
            || (looksLikeParent && item.IconProperties is null)
        )
        {
            return null;
        }

        // A changed item's own icon is still the game's, and other items may show it.
        return item is ItemChange ? $"{folder}{context.ModId}/{id}.png" : $"{folder}{id}.png";
    }

    public static bool HasLook(JsonObject body) =>
        (body["Model"] ?? body["Texture"]) is not null
        || (
            body["BlockType"] is JsonObject block
            && (block["CustomModel"] ?? block["CustomModelTexture"] ?? block["Textures"]) is not null
        );

    public static bool HasLook(CraftedItem item) =>
        (item.HeldModel ?? item.HeldTexture ?? item.Placed?.Model ?? item.Placed?.Texture) is not null
        || item.Placed is { Textures.Count: > 0 } or { Faces.Count: > 0 };

    public static JsonObject Describe(IconView view) =>
        Map(("Scale", view.Scale), ("Rotation", Numbers(view.Rotation)), ("Translation", Numbers(view.Translation)));

    private static JsonArray? Numbers(IReadOnlyList<double> numbers) =>
        ListOrNull(numbers.Select(number => (JsonNode?)number));
}
