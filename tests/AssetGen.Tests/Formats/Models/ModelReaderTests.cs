using System.Numerics;
using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Formats.Models;
using AssetGen.Game;
using AssetGen.Generators.Icons;
using AssetGen.Imaging;
using AssetGen.Imaging.Icons;
using CsCheck;

namespace AssetGen.Tests.Formats.Models;

public sealed class ModelReaderTests
{
    private const string Lamp = """
        { "name": "Post", "position": { "x": 1, "y": 2, "z": 3 }, "orientation": { "x": 0, "y": 1, "z": 0, "w": 1 },
          "shape": { "type": "box", "offset": { "x": 0, "y": 4, "z": 0 }, "stretch": { "x": -1, "y": 2, "z": 1 },
            "settings": { "size": { "x": 2, "y": 8, "z": 3 }, "isPiece": true }, "visible": true,
            "textureLayout": { "left": { "offset": { "x": 9, "y": 9 }, "mirror": { "x": true }, "angle": 90 } } },
          "children": [{ "name": "Flame",
            "shape": { "type": "quad", "doubleSided": true, "shadingMode": "fullbright",
              "settings": { "size": { "x": 4, "y": 6 }, "normal": "+X" }, "textureLayout": { "front": {} } } }] }
        """;

    [Fact]
    public void A_box_keeps_its_place_and_only_the_faces_that_its_layout_names()
    {
        var post = TestModels.Of(Lamp).Nodes.Single();

        Assert.Equal((new Vector3(1, 2, 3), new Quaternion(0, 1, 0, 1)), (post.Position, post.Orientation));
        Assert.Equal((new Vector3(0, 4, 0), true), (post.Offset, post.IsPiece));
        Assert.Equal((new Vector3(2, 8, 3), new Vector3(-1, 2, 1)), (post.Shape!.Size, post.Shape.Stretch));
        Assert.Equal(new(BoxSide.Left, new(9, 9)) { MirrorX = true, Angle = 90 }, Assert.Single(post.Shape.Faces));
    }

    [Fact]
    public void A_quad_is_a_flat_box_whose_front_layout_faces_its_normal()
    {
        var flame = TestModels.Of(Lamp).AllNodes.Last().Shape!;

        Assert.Equal(new(0, 6, 4), flame.Size);
        Assert.Equal(BoxSide.Right, Assert.Single(flame.Faces).Side);
        Assert.Equal((true, ShadingMode.Fullbright), (flame.IsDoubleSided, flame.Shading));
    }

    [Theory]
    [InlineData("""  "shape": { "type": "box" }""", "AG3502", "'shape.settings.size' of node 'Lid' is missing")]
    [InlineData(
        """  "shape": { "type": "box", "settings": { "size": { "x": 1, "y": 1 } } }""",
        "AG3502",
        "'shape.settings.size.z' of node 'Lid' is missing"
    )]
    [InlineData(
        """  "orientation": { "x": 0, "y": 0, "z": 0, "w": 0 }""",
        "AG3503",
        "'orientation' of node 'Lid' is all zeros"
    )]
    [InlineData("""  "position": [1, 2, 3]""", "AG3501", "'position' of node 'Lid' must be an object")]
    [InlineData("""  "position": { "x": "1" }""", "AG3501", "'position.x' of node 'Lid' must be a number")]
    [InlineData("""  "position": { "x": 1e99 }""", "AG3501", "'position.x' of node 'Lid' must be a number")]
    [InlineData("""  "children": [7]""", "AG3501", "'children[0]' of node 'Lid' must be an object")]
    [InlineData(
        """  "shape": { "type": "ball" }""",
        "AG3501",
        "'shape.type' of node 'Lid' is 'ball', which is none of box, quad, none"
    )]
    [InlineData(
        """  "shape": { "type": "quad", "settings": { "size": { "x": 1, "y": 1 } }, "textureLayout": { "front": { "angle": 45 } } }""",
        "AG3501",
        "'shape.textureLayout.front.angle' of node 'Lid' must be 0, 90, 180 or 270"
    )]
    public void A_fault_names_its_node_and_points_at_its_line(string keys, string code, string message)
    {
        var diagnostics = new DiagnosticBag();

        Assert.Null(TestModels.Read(TestModels.WithNodes($"{{ \"name\": \"Lid\",\n{keys} }}"), diagnostics));

        var fault = Assert.Single(diagnostics.ToList());
        Assert.Equal((code, message, 2), (fault.Code, fault.Message, fault.Line));
    }

    [Fact]
    public void Every_fault_is_reported_in_one_reading()
    {
        var diagnostics = new DiagnosticBag();

        TestModels.Read(TestModels.WithNodes("""{ "position": 1 }, { "shape": { "type": "quad" } }"""), diagnostics);

        Assert.Equal(
            ["'position' of node '#1' must be an object", "'shape.settings.size' of node '#2' is missing"],
            diagnostics.ToList().Select(fault => fault.Message)
        );
    }

    [Fact]
    public void A_file_without_nodes_is_no_model()
    {
        var diagnostics = new DiagnosticBag();

        Assert.Null(TestModels.Read("{}", diagnostics));
        Assert.Equal("AG3501", Assert.Single(diagnostics.ToList()).Code);
    }

    [Fact]
    public void An_unknown_shading_mode_only_warns()
    {
        var diagnostics = new DiagnosticBag();

        var model = TestModels.Read(TestModels.WithNodes(Lamp.Replace("fullbright", "toon")), diagnostics);

        Assert.Equal(ShadingMode.Standard, model?.AllNodes.Last().Shape?.Shading);
        Assert.Equal(Severity.Warning, Assert.Single(diagnostics.ToList()).Severity);
    }

    [Fact]
    public void The_node_that_passes_the_limit_is_named()
    {
        var diagnostics = new DiagnosticBag();

        Assert.Equal(255, TestModels.Of(Chain(255)).AllNodes.Count());
        Assert.Equal(260, TestModels.Read(TestModels.WithNodes(Chain(260)), diagnostics)?.AllNodes.Count());
        Assert.False(diagnostics.HasErrors);
        Assert.StartsWith("node 'Link256' is one more than the 255", Assert.Single(diagnostics.ToList()).Message);

        static string Chain(int length) =>
            Enumerable
                .Range(1, length)
                .Reverse()
                .Aggregate("", (child, n) => $$"""{ "name": "Link{{n}}", "children": [{{child}}] }""");
    }

    [Fact]
    public void A_mutated_model_is_either_refused_with_an_error_or_drawn()
    {
        string[] values =
        [
            "null",
            "true",
            "0",
            "-1",
            "3e38",
            "-3e38",
            "1e-44",
            "1e999",
            "\"\"",
            "\"quad\"",
            "[]",
            "[{}]",
            "{}",
        ];
        var texture = new Picture(1, 1);

        Gen.Select(Gen.Int[0, 9999], Gen.Int[0, values.Length - 1])
            .Array[1, 4]
            .Check(
                mutations =>
                {
                    var root = JsonNode.Parse(TestModels.WithNodes(Lamp))!;
                    foreach (var (choice, value) in mutations)
                    {
                        var places = Descendants(root).ToArray();
                        places
                            .ElementAtOrDefault(choice % Math.Max(places.Length, 1))
                            ?.ReplaceWith(JsonNode.Parse(values[value]));
                    }

                    var diagnostics = new DiagnosticBag();
                    var model = TestModels.Read(root.ToJsonString(), diagnostics);

                    Assert.Equal(diagnostics.HasErrors, model is null);
                    if (model is not null)
                    {
                        TextureFit.Check(model, "Texture.png", 32, 32, diagnostics);
                        Assert.Equal(64, IconStencil.Rasterise(ModelMesh.Faces(model)).Paint(texture).Width);
                    }
                },
                cases: 600
            );
    }

    private static IEnumerable<JsonNode> Descendants(JsonNode node) =>
        (node as JsonArray ?? (node as JsonObject)?.Select(member => member.Value) ?? [])
            .OfType<JsonNode>()
            .SelectMany(child => Descendants(child).Prepend(child));
}
