using AssetGen.Diagnostics;
using AssetGen.Formats.Models;
using AssetGen.Game;

namespace AssetGen.Tests.Formats.Models;

public sealed class TextureFitTests
{
    private readonly DiagnosticBag diagnostics = new();

    [Theory]
    [InlineData("""{ "offset": { "x": 24, "y": 28 } }""")]
    [InlineData("""{ "offset": { "x": 32, "y": 32 }, "mirror": { "x": true, "y": true } }""")]
    [InlineData("""{ "offset": { "x": 4, "y": 24 }, "angle": 90 }""")]
    [InlineData("""{ "offset": { "x": 28, "y": 8 }, "angle": 270 }""")]
    public void A_face_may_reach_the_very_edge(string face)
    {
        Assert.True(Check(face));
        Assert.Empty(diagnostics.ToList());
    }

    [Fact]
    public void A_face_wholly_outside_is_a_warning_that_names_the_node()
    {
        Assert.False(Check("""{ "offset": { "x": 0, "y": 0 }, "angle": 180 }"""));
        Assert.Equal(
            "Model.blockymodel(1,13): warning AG3505: the top face of node 'Lid' takes pixels (-8, -4) to (0, 0), "
                + "but Lid.png is 32x32",
            Assert.Single(diagnostics.ToList()).ToString()
        );
    }

    [Fact]
    public void A_face_partly_outside_is_only_noted()
    {
        Assert.True(Check("""{ "offset": { "x": 25, "y": 0 } }"""));
        Assert.Equal(Severity.Info, Assert.Single(diagnostics.ToList()).Severity);
    }

    [Fact]
    public void A_hidden_shape_needs_no_texels()
    {
        Assert.True(Check("""{ "offset": { "x": 99, "y": 99 } }""", visible: "false"));
        Assert.Empty(diagnostics.ToList());
    }

    private bool Check(string face, string visible = "true")
    {
        var model = TestModels.Of(
            $$"""
            { "name": "Lid", "shape": { "type": "box", "visible": {{visible}},
              "settings": { "size": { "x": 8, "y": 1, "z": 4 } }, "textureLayout": { "top": {{face}} } } }
            """
        );
        return TextureFit.Check(model, "Lid.png", 32, 32, diagnostics);
    }
}
