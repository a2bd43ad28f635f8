using System.Text.Json.Nodes;
using AssetGen.Game.Kinds;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>Pieces of item JSON that several kinds share.</summary>
internal static class ItemParts
{
    /// <summary>Something that is carried and never placed.</summary>
    public static JsonObject Carried(
        string? model,
        string? texture,
        string animations,
        string sounds,
        JsonObject tags
    ) =>
        Map(
            ("Model", model),
            ("Texture", texture),
            ("PlayerAnimationsId", animations),
            ("ItemSoundSetId", sounds),
            ("Tags", tags),
            ("ItemEntity", NoGlow()),
            ("DropOnDeath", true)
        );

    /// <summary>The null is meant: it turns off the glow of a dropped item.</summary>
    public static JsonObject NoGlow() => new() { ["ParticleSystemId"] = null };

    /// <summary>Each of an item's variables holds a chain of interactions.</summary>
    public static JsonObject Chain(params JsonNode?[] steps) => Map(("Interactions", List(steps)));

    public static JsonObject Block(PartNames parts, JsonObject? blockType, JsonObject tags, string sounds) =>
        Map(
            ("PlayerAnimationsId", parts["block.animations"]),
            ("ItemSoundSetId", sounds),
            ("Tags", tags),
            ("BlockType", blockType)
        );

    public static JsonObject Tags(string type, string? family = null) =>
        Map(("Type", List(type)), ("Family", family is null ? null : List(family)));

    public static JsonArray ModelTexture(string texture) => List(Map(("Texture", texture), ("Weight", 1)));

    /// <summary>The texture that a block's own keys give it. Of a cube, that of its sides.</summary>
    public static string? TextureOf(JsonNode? block) =>
        (block.At("CustomModelTexture") ?? block.At("Textures")) is JsonArray and [var first, ..]
            ? (first.At("Texture") ?? first.At("All") ?? first.At("Sides")).AsText()
            : null;

    public static IEnumerable<JsonObject> StatesOf(JsonObject block) =>
        (block.At("State", "Definitions") as JsonObject ?? []).Select(state => state.Value).OfType<JsonObject>();

    /// <summary>With no drop list, the block drops itself.</summary>
    public static JsonObject Breaking(string gatherType, JsonNode? dropList = null, int? toolTier = null) =>
        Map(("Breaking", Map(("GatherType", gatherType), ("Quality", toolTier), ("DropList", dropList))));

    /// <summary>With no scale or translation, the icon is framed to fit.</summary>
    public static JsonObject IconView(int x, int y, int z) => Map(("Rotation", List(x, y, z)));
}
