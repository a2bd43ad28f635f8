using System.Buffers.Binary;
using System.IO.Compression;

namespace AssetGen.Bench.Editor;

/// <summary>A sound PNG of one grey, so that the benchmark needs no library.</summary>
internal static class PlainPng
{
    public static byte[] Of(byte size)
    {
        using var pixels = new MemoryStream();
        using (var packed = new ZLibStream(pixels, CompressionLevel.Optimal, leaveOpen: true))
        {
            for (var row = 0; row < size; row++)
            {
                packed.Write([0, .. Enumerable.Repeat((byte)200, size * 4)]);
            }
        }

        return
        [
            0x89,
            .. "PNG\r\n\u001a\n"u8,
            .. Chunk([.. "IHDR"u8, 0, 0, 0, size, 0, 0, 0, size, 8, 6, 0, 0, 0]),
            .. Chunk([.. "IDAT"u8, .. pixels.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private static byte[] Chunk(byte[] nameAndData)
    {
        var checksum = uint.MaxValue;
        foreach (var next in nameAndData)
        {
            checksum ^= next;
            for (var bit = 0; bit < 8; bit++)
            {
                checksum = (checksum >> 1) ^ ((checksum & 1) * 0xEDB88320);
            }
        }

        byte[] chunk = [0, 0, 0, 0, .. nameAndData, 0, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(chunk, nameAndData.Length - 4);
        BinaryPrimitives.WriteUInt32BigEndian(chunk.AsSpan(^4), ~checksum);
        return chunk;
    }
}
