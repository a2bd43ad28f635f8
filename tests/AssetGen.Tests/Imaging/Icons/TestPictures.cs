using AssetGen.Imaging;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Tests.Imaging.Icons;

internal static class TestPictures
{
    public static Picture Load(string path)
    {
        Assert.True(Png.TryDecode(File.ReadAllBytes(path), out var picture, out var fault), $"{path} {fault}");
        return picture;
    }

    /// <summary>One texel, which repeats over a face of any size.</summary>
    public static Picture Plain(Rgba32 color) => new(1, 1) { [0, 0] = color };

    public static int Brightness(Rgba32 pixel) => pixel.R + pixel.G + pixel.B;
}
