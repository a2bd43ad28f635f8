using AssetGen.Game;
using AssetGen.Imaging;
using AssetGen.Imaging.Icons;
using SixLabors.ImageSharp.PixelFormats;
using static AssetGen.Tests.Imaging.Icons.TestPictures;

namespace AssetGen.Tests.Imaging.Icons;

public sealed class IconStencilTests
{
    private static readonly Rgba32 Red = new(255, 0, 0);
    private static readonly Rgba32 Blue = new(0, 0, 255);

    /// <summary>Looks straight at the origin, with one pixel to a unit.</summary>
    private static readonly IconCamera HeadOn = new() { Scale = 0.5, Rotation = default(Vec3) };

    [Fact]
    public void An_edge_lowers_alpha_and_keeps_the_colour()
    {
        var icon = IconStencil.Rasterise([Square(21)], HeadOn).Paint(Plain(Red));

        Assert.Equal([default, Red with { A = 127 }, Red], [icon[20, 32], icon[21, 32], icon[22, 32]]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void The_nearer_face_hides_the_other_in_either_order(int depth)
    {
        var stencil = IconStencil.Rasterise([Square(20), Square(20, depth) with { Texture = 1 }], HeadOn);

        Assert.Equal(depth > 0 ? Blue : Red, stencil.Paint(Plain(Red), Plain(Blue))[32, 32]);
    }

    [Fact]
    public void One_stencil_shows_what_lies_behind_each_textures_own_cut_outs()
    {
        var stencil = IconStencil.Rasterise([Square(20, z: 1), Square(20) with { Texture = 1 }], HeadOn);

        Assert.Equal(Red, stencil.Paint(Plain(Red with { A = 128 }), Plain(Blue))[32, 32]);
        Assert.Equal(Blue, stencil.Paint(Plain(Red with { A = 127 }), Plain(Blue))[32, 32]);
        Assert.Equal(default, stencil.Paint(Plain(default), Plain(default))[32, 32]);
    }

    [Fact]
    public void Of_two_faces_in_one_plane_the_first_shows_throughout()
    {
        var stencil = IconStencil.Rasterise([Square(20), Square(13) with { Texture = 1 }]);

        Assert.All(stencil.Paint(Plain(Red), Plain(Blue)).Pixels, pixel => Assert.Equal(0, pixel.B));
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 255)]
    public void Only_a_double_sided_face_shows_from_behind(bool isDoubleSided, int alpha)
    {
        var behind = HeadOn with { Rotation = new(0, 180, 0) };

        var icon = IconStencil.Rasterise([Square(20) with { IsDoubleSided = isDoubleSided }], behind).Paint(Plain(Red));

        Assert.Equal(alpha, icon[32, 32].A);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(5000)]
    public void Without_a_scale_a_model_of_any_size_and_place_fills_the_icon(double side)
    {
        var face = Square(side).In(Frame.Translation(new(300, -70, 0)));

        var icon = IconStencil.Rasterise([face], HeadOn with { Scale = null }).Paint(Plain(Red));

        Assert.Equal([default, Red, Red, default], [icon[2, 2], icon[3, 3], icon[60, 60], icon[61, 61]]);
    }

    [Fact]
    public void A_translation_moves_the_model_right_and_up()
    {
        var icon = IconStencil.Rasterise([Square(4)], HeadOn with { Translation = (20, 10) }).Paint(Plain(Red));

        Assert.Equal([default, Red], [icon[32, 32], icon[52, 22]]);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(1e300)]
    public void A_face_that_cannot_be_measured_leaves_the_rest_as_it_was(double side) =>
        Assert.Equal(
            IconStencil.Rasterise([Square(20)]).Paint(Plain(Red)).Pixels,
            IconStencil.Rasterise([Square(side), Square(20)]).Paint(Plain(Red)).Pixels
        );

    [Fact]
    public void Nothing_to_draw_gives_a_clear_icon() =>
        Assert.Equal(new Picture(64, 64).Pixels, IconStencil.Rasterise([]).Paint().Pixels);

    [Fact]
    public void The_nearest_of_many_huge_layers_shows()
    {
        var layers = Enumerable.Range(0, 40).Select(z => Square(1e6, z) with { Texture = (byte)(z / 39) });

        Assert.All(IconStencil.Rasterise(layers, HeadOn).Paint(Plain(Red), Plain(Blue)).Pixels, pixel =>
            Assert.Equal(Blue, pixel)
        );
    }

    [Fact]
    public void Threads_that_share_a_stencil_each_get_the_icon_of_a_fresh_one()
    {
        Face[] faces = [Square(20), Square(30, z: -5)];
        var shared = IconStencil.Rasterise(faces);
        var textures = Enumerable.Range(0, 32).Select(red => Plain(new((byte)red, 0, 0))).ToArray();

        Assert.Equal(
            textures.Select(texture => IconStencil.Rasterise(faces).Paint(texture).Pixels),
            textures.AsParallel().AsOrdered().Select(texture => shared.Paint(texture).Pixels)
        );
    }

    [Fact]
    public void An_icon_is_the_same_whatever_its_stencil_has_painted_before()
    {
        Face[] faces = [Square(30, z: -5), Square(20) with { Texture = 1 }];
        var shared = IconStencil.Rasterise(faces);
        Picture[] pictures =
        [
            Plain(Red),
            Plain(Blue),
            Plain(default),
            new(2, 1) { [0, 0] = Red },
            new(2, 1) { [1, 0] = Red },
            new(2, 1) { [1, 0] = Blue },
            new(1, 2) { [0, 1] = Blue },
        ];
        var pairs = pictures.SelectMany(back => pictures.Select(front => new[] { back, front })).ToList();
        var expected = pairs.ConvertAll(pair => IconStencil.Rasterise(faces).Paint(pair).Hash);

        // A template is kept from its second use on.
        for (var round = 0; round < 3; round++)
        {
            Assert.Equal(expected, pairs.Select(pair => shared.Paint(pair).Hash));
        }
    }

    private static Face Square(double side, double z = 0) =>
        new(new(-side / 2, side / 2, z), new(side, 0, 0), new(0, -side, 0), new((0, 0), (side, 0), (0, side)))
        {
            IsUnlit = true,
        };
}
