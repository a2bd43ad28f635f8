using AssetGen.Imaging;
using QRCoder;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Pages.Markup;

/// <summary>A QR code in black on white, with the margin that scanners need.</summary>
internal sealed class QrPicture
{
    /// <summary>A little under what the largest code holds at the medium level of error correction.</summary>
    public const int MaxBytes = 2300;
    public const int MaxBlockSize = 20;

    private readonly List<System.Collections.BitArray> blocks;
    private readonly int blockSize;

    public QrPicture(string data, int blockSize)
    {
        using var code = QRCodeGenerator.GenerateQrCode(data, QRCodeGenerator.ECCLevel.M);
        (blocks, this.blockSize) = ([.. code.ModuleMatrix], blockSize);
    }

    public int Side => blocks.Count * blockSize;

    public byte[] Draw()
    {
        var picture = new Picture(Side, Side);
        for (var y = 0; y < Side; y++)
        {
            for (var x = 0; x < Side; x++)
            {
                var level = blocks[y / blockSize][x / blockSize] ? byte.MinValue : byte.MaxValue;
                picture[x, y] = new Rgba32(level, level, level);
            }
        }

        return Png.Encode(picture);
    }
}
