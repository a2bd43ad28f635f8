using AssetGen.Generators.PackIcons;
using AssetGen.Imaging;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Tests.Generators;

public sealed class PackIconTests
{
    [Fact]
    public void An_item_is_drawn_as_its_icon_is_at_four_times_the_size()
    {
        using var project = new TestProject(
            "manifest: { icon: Slate }\nblocks: { Slate: { color: '#56607A' } }"
        ).Build();

        var large = Read(project, "dist/icon-256.png");
        var small = Read(project, "dist/Common/Icons/ItemsGenerated/Slate.png");

        Assert.Equal((256, 256), (large.Width, large.Height));
        var differences = SquarePicture.Fit(large, 64).Pixels.Zip(small.Pixels, (a, b) => Math.Abs(a.A - b.A));
        Assert.InRange(differences.Average(), 0, 3);
    }

    [Fact]
    public void A_picture_is_fitted_into_the_square()
    {
        using var project = new TestProject("manifest: { icon: logo.png }");
        var logo = new Picture(600, 300);
        Array.Fill(logo.Pixels, new Rgba32(200, 10, 30));
        File.WriteAllBytes(project.PathOf("logo.png"), Png.Encode(logo));

        var icon = Read(project.Build("--strict"), "dist/icon-256.png");

        Assert.Equal(
            [default, logo[0, 0], logo[0, 0], default],
            [icon[0, 63], icon[0, 64], icon[255, 191], icon[255, 192]]
        );
    }

    [Theory]
    [InlineData("Slat", "the pack has no item 'Slat'")]
    [InlineData("assets/logo.png", "there is no file 'assets/logo.png'")]
    public void What_does_not_exist_is_an_error_at_its_line(string icon, string message)
    {
        using var project = new TestProject($"blocks: {{ Slate: {{ color: '#56607A' }} }}\nmanifest:\n  icon: {icon}");

        var error = project.Error();

        Assert.Equal(message, error.Message);
        Assert.Contains("icon:", project.Read("assetgen.yaml").Split('\n')[error.Line - 1], StringComparison.Ordinal);
    }

    private static Picture Read(TestProject project, string path)
    {
        Assert.True(Png.TryDecode(File.ReadAllBytes(project.PathOf(path)), out var picture, out _));
        return picture;
    }
}
