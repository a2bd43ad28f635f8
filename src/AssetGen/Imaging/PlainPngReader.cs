using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace AssetGen.Imaging;

/// <summary>
/// Reads back what <see cref="PngWriter"/> writes, and so every built-in mask. Most builds then never start
/// ImageSharp's decoder, which would take a tenth of their time.
/// </summary>
internal static class PlainPngReader
{
    private const int DataChunk = 33;

    /// <summary>Null for a file in any other layout. Its size and its chunks' lengths have been checked.</summary>
    public static Picture? Read(byte[] file, int width, int height)
    {
        if (
            file.AsSpan(24)
            is not [8, 6, 0, 0, 0, _, _, _, _, _, _, _, _, (byte)'I', (byte)'D', (byte)'A', (byte)'T', ..]
        )
        {
            return null;
        }

        var length = BinaryPrimitives.ReadInt32BigEndian(file.AsSpan(DataChunk));
        var after = file.AsSpan(DataChunk + 8 + length);
        if (
            !after[8..].StartsWith("IEND"u8)
            || BinaryPrimitives.ReadUInt32BigEndian(after) != Crc32.HashToUInt32(file.AsSpan(DataChunk + 4, 4 + length))
        )
        {
            return null;
        }

        var picture = new Picture(width, height);
        using var rows = new ZLibStream(new MemoryStream(file, DataChunk + 8, length), CompressionMode.Decompress);
        for (var y = 0; y < height; y++)
        {
            if (rows.ReadByte() != PngWriter.SubFilter)
            {
                return null;
            }

            var row = MemoryMarshal.AsBytes(picture.Pixels.AsSpan(y * width, width));
            rows.ReadExactly(row);
            for (var i = 4; i < row.Length; i++)
            {
                row[i] += row[i - 4];
            }
        }

        return picture;
    }
}
