using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Imaging;

/// <summary>Pixels with straight alpha, row by row from the top left.</summary>
internal sealed class Picture(int width, int height)
{
    public int Width { get; } = width;

    public int Height { get; } = height;

    public Rgba32[] Pixels { get; } = new Rgba32[width * height];

    public ref Rgba32 this[int x, int y] => ref Pixels[y * Width + x];
}
