using System.Numerics;
using System.Text.Json;
using AssetGen.Formats.Models;
using AssetGen.Game;
using AssetGen.Generators.Icons;
using AssetGen.Imaging;
using AssetGen.Imaging.Icons;
using SixLabors.ImageSharp.PixelFormats;
using static AssetGen.Tests.Imaging.Icons.TestPictures;

namespace AssetGen.Tests.Imaging.Icons;

public sealed class MeshTests
{
    private static readonly ModelBox Tile = new(new(2, 2, 2), [new(BoxSide.Front, Vector2.Zero)])
    {
        Shading = ShadingMode.Flat,
    };

    [Theory]
    [InlineData(0, 0, false, false, 0, "abcd")]
    [InlineData(2, 0, true, false, 0, "badc")]
    [InlineData(0, 2, false, true, 0, "cdab")]
    [InlineData(2, 0, false, false, 90, "bdac")]
    [InlineData(2, 2, false, false, 180, "dcba")]
    [InlineData(0, 2, false, false, 270, "cadb")]
    [InlineData(0, 0, false, true, 90, "acbd")]
    public void A_face_shows_its_texels_mirrored_and_then_turned(
        int x,
        int y,
        bool mirrorX,
        bool mirrorY,
        int angle,
        string seen
    )
    {
        var face = new ModelFace(BoxSide.Front, new(x, y))
        {
            MirrorX = mirrorX,
            MirrorY = mirrorY,
            Angle = angle,
        };

        Assert.Equal(seen, Quarters(Tile with { Faces = [face] }));
    }

    [Fact]
    public void A_negative_stretch_mirrors_a_shape_and_keeps_it_facing_out() =>
        Assert.Equal("badc", Quarters(Tile with { Stretch = new(-1, 1, 1) }));

    [Fact]
    public void A_child_takes_its_parents_turn_and_offset_but_not_its_stretch()
    {
        var parent = new ModelNode("Parent")
        {
            Position = new(100, 0, 0),
            Orientation = new(0, 0, 3, 3),
            Offset = new(10, 0, 0),
            Shape = Tile with { Stretch = new(5), IsVisible = false },
            Children = [new("Child") { Position = new(20, 0, 0), Shape = Tile }],
        };

        var face = Assert.Single(ModelMesh.Faces(new([parent])));

        Assert.Equal(0, (face.Corner - new Vec3(99, 29, 1)).Length, precision: 9);
        Assert.Equal(0, (face.Across - new Vec3(0, 2, 0)).Length, precision: 9);
    }

    [Theory]
    [InlineData("Up", 32, 16, 200)]
    [InlineData("South", 44, 40, 160)]
    [InlineData("West", 18, 40, 120)]
    public void Each_side_of_a_cube_has_its_own_texture_and_light(string side, int x, int y, int red)
    {
        Picture[] textures = [.. CubeMesh.TextureOrder.Select(key => Plain(new((byte)(key == side ? 200 : 0), 0, 0)))];

        Assert.InRange(IconStencil.Rasterise(CubeMesh.Faces()).Paint(textures)[x, y].R, red - 1, red + 1);
    }

    [Theory]
    [InlineData(14, false)]
    [InlineData(16, true)]
    public void A_model_shows_only_where_it_leaves_its_cube(int z, bool shows)
    {
        var model = new BlockyModel([new("Stud") { Position = new(0, 16, z), Shape = Tile }]);

        var icon = IconStencil
            .Rasterise(CubeMesh.FacesWith(model))
            .Paint([.. Enumerable.Repeat(Plain(new(0, 0, 0)), 6), Plain(new(255, 0, 0))]);

        Assert.Equal(shows, icon.Pixels.Any(pixel => pixel.R > 0));
    }

    [Fact]
    public void Icon_properties_give_a_camera_the_parts_that_are_sound()
    {
        Assert.Equal(
            new()
            {
                Scale = 0.5,
                Translation = (1, 2),
                Rotation = new(3, 4, 5),
            },
            ItemCamera.From(JsonElement.Parse("""{ "Scale": 0.5, "Translation": [1, 2], "Rotation": [3, 4, 5] }"""))
        );
        Assert.Equal(default, ItemCamera.From(JsonElement.Parse("""{ "Scale": 0, "Rotation": [3, "4", 5] }""")));
        Assert.Equal(default, ItemCamera.From(default));
    }

    /// <summary>Draws a shape head-on with a texture of four letters, and reads them back row by row.</summary>
    private static string Quarters(ModelBox shape)
    {
        var texture = new Picture(2, 2);
        "abcd".Select(letter => new Rgba32((byte)letter, 0, 0)).ToArray().CopyTo(texture.Pixels, 0);
        var faces = ModelMesh.Faces(new([new("Tile") { Shape = shape }]));
        var icon = IconStencil.Rasterise(faces, new() { Rotation = default(Vec3) }).Paint(texture);
        return string.Concat(
            new[] { icon[16, 16], icon[48, 16], icon[16, 48], icon[48, 48] }.Select(pixel => (char)pixel.R)
        );
    }
}
