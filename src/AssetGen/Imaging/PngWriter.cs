using System.Buffers;
using System.Buffers.Binary;
using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using SixLabors.ImageSharp.PixelFormats;

namespace AssetGen.Imaging;

/// <summary>Writes 8-bit RGBA PNG files. A build writes thousands of small ones, and this is its hottest loop.</summary>
internal static class PngWriter
{
    public const byte SubFilter = 1;

    private const int ChunkFraming = 12;

    /// <summary>The pool would keep a buffer for each thread: 256 MB, for the largest picture.</summary>
    private const int MostPooled = 1 << 20;

    public static byte[] Write(ReadOnlySpan<Rgba32> pixels, int width)
    {
        var height = pixels.Length / width;
        var length = (width * 4 + 1) * height;

        // One buffer holds the rows and then their compressed form.
        var room = length + PixelDeflater.MostBytesFor(length);
        var buffer = room <= MostPooled ? ArrayPool<byte>.Shared.Rent(room) : GC.AllocateUninitializedArray<byte>(room);
        Filter(MemoryMarshal.AsBytes(pixels), width * 4, buffer);
        var packed = PixelDeflater.Compress(buffer.AsSpan(0, length), buffer.AsSpan(length));
        var file = Frame(width, height, buffer.AsSpan(length, packed));
        if (room <= MostPooled)
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }

        return file;
    }

    /// <summary>Each channel less that of the pixel to its left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // A build ends before tiered compilation would pay off.
    private static void Filter(ReadOnlySpan<byte> pixels, int stride, Span<byte> rows)
    {
        for (; pixels.Length > 0; pixels = pixels[stride..], rows = rows[(stride + 1)..])
        {
            rows[0] = SubFilter;
            var row = rows.Slice(1, stride);
            pixels[..4].CopyTo(row);
            var at = 4;
            for (; at + Vector128<byte>.Count <= stride; at += Vector128<byte>.Count)
            {
                (Vector128.Create(pixels[at..]) - Vector128.Create(pixels[(at - 4)..])).CopyTo(row[at..]);
            }

            for (; at < stride; at++)
            {
                row[at] = (byte)(pixels[at] - pixels[at - 4]);
            }
        }
    }

    private static byte[] Frame(int width, int height, ReadOnlySpan<byte> packed)
    {
        // After the size: 8 bits a channel, RGBA, deflate, filters by row, no interlacing.
        Span<byte> header = [0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, width);
        BinaryPrimitives.WriteInt32BigEndian(header[4..], height);

        var file = new byte[PngHeader.Signature.Length + header.Length + packed.Length + 3 * ChunkFraming];
        PngHeader.Signature.CopyTo(file);
        var rest = WriteChunk(file.AsSpan(PngHeader.Signature.Length), "IHDR"u8, header);
        WriteChunk(WriteChunk(rest, "IDAT"u8, packed), "IEND"u8, []);
        return file;
    }

    private static Span<byte> WriteChunk(Span<byte> target, ReadOnlySpan<byte> type, scoped ReadOnlySpan<byte> data)
    {
        BinaryPrimitives.WriteInt32BigEndian(target, data.Length);
        type.CopyTo(target[4..]);
        data.CopyTo(target[8..]);
        BinaryPrimitives.WriteUInt32BigEndian(
            target[(8 + data.Length)..],
            Crc32.HashToUInt32(target.Slice(4, 4 + data.Length))
        );
        return target[(data.Length + ChunkFraming)..];
    }
}
