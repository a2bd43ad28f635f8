using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace AssetGen.Art.Modelling;

/// <summary>Writes a <c>.blockymodel</c> with every key that the game's own have, a line for each root node.</summary>
internal sealed class ModelWriter
{
    // The default encoder would escape the plus sign of a quad's normal.
    private static readonly JsonSerializerOptions Plain = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private int lastId;

    public static string Write(string format, IEnumerable<ModelNode> nodes)
    {
        var writer = new ModelWriter();
        var lines = string.Join(",\n", nodes.Select(node => writer.Node(node).ToJsonString(Plain)));
        return $"{{\"lod\":\"auto\",\"format\":\"{format}\",\"nodes\":[\n{lines}\n]}}\n";
    }

    private JsonObject Node(ModelNode node) =>
        new()
        {
            ["id"] = (++lastId).ToString(CultureInfo.InvariantCulture),
            ["name"] = node.Name,
            ["position"] = Vector(node.Position),
            ["orientation"] = Vector(node.Orientation.X, node.Orientation.Y, node.Orientation.Z, node.Orientation.W),
            ["shape"] = Shape(node),
            ["children"] = new JsonArray([.. node.Children.Select(Node)]),
        };

    private static JsonObject Shape(ModelNode node) =>
        new()
        {
            ["type"] = node.Shape switch
            {
                null => "none",
                { IsQuad: true } => "quad",
                _ => "box",
            },
            ["offset"] = Vector(node.Offset),
            ["stretch"] = Vector(node.Shape?.Stretch ?? Vector3.One),
            ["settings"] = node.Shape switch
            {
                null => new JsonObject { ["isPiece"] = node.IsPiece },
                { IsQuad: true, Size: var size } => new JsonObject
                {
                    ["size"] = Vector(size.X, size.Y),
                    ["normal"] = "+Z",
                },
                { Size: var size } => new JsonObject { ["size"] = Vector(size) },
            },
            ["textureLayout"] = new JsonObject((node.Shape?.Faces ?? []).Select(Face)),
            ["unwrapMode"] = "custom",
            ["visible"] = node.Shape?.IsVisible ?? true,
            ["doubleSided"] = node.Shape?.IsDoubleSided ?? false,
            ["shadingMode"] = (node.Shape?.Shading ?? ShadingMode.Standard).ToString().ToLowerInvariant(),
        };

    private static KeyValuePair<string, JsonNode?> Face(ModelFace face) =>
        new(
            face.Side.Name,
            new JsonObject
            {
                ["offset"] = Vector(face.Offset.X, face.Offset.Y),
                ["mirror"] = new JsonObject { ["x"] = face.MirrorX, ["y"] = face.MirrorY },
                ["angle"] = face.Angle,
            }
        );

    private static JsonObject Vector(Vector3 vector) => Vector(vector.X, vector.Y, vector.Z);

    /// <summary>Four decimals hide the last digits of a sine, which differ between systems.</summary>
    private static JsonObject Vector(params float[] parts) =>
        new(
            parts.Zip("xyzw", (part, key) =>
                KeyValuePair.Create($"{key}", (JsonNode?)(Math.Round(part * 1e4) / 1e4 + 0.0))
            )
        );
}
