using System.Buffers;
using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace AssetGen.Imaging;

/// <summary>
/// Frames the framework's zlib as an 8-bit RGBA PNG. A build writes thousands of small pictures, and ImageSharp's
/// encoder takes three times as long over each.
/// </summary>
internal static class PngWriter
{
    public const byte SubFilter = 1;

    private const int ChunkFraming = 12;

    // Runs suit filtered pixels, and unlike the search for matches they are found alike on every processor.
    private static readonly ZLibCompressionOptions Compression = new()
    {
        CompressionLevel = 2,
        CompressionStrategy = ZLibCompressionStrategy.RunLengthEncoding,
    };

    public static byte[] Write(Picture picture)
    {
        var length = (picture.Width * 4 + 1) * picture.Height;

        // Deflate never doubles its input, so one buffer holds the rows and then their compressed form.
        var buffer = ArrayPool<byte>.Shared.Rent(3 * length + 64);
        Filter(picture, buffer);
        using var packed = new MemoryStream(buffer, length, buffer.Length - length);
        using (var zlib = new ZLibStream(packed, Compression, leaveOpen: true))
        {
            zlib.Write(buffer, 0, length);
        }

        var file = Frame(picture, buffer.AsSpan(length, (int)packed.Position));
        ArrayPool<byte>.Shared.Return(buffer);
        return file;
    }

    /// <summary>Each channel less that of the pixel to its left, four channels at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // A build ends before tiered compilation would pay off.
    private static void Filter(Picture picture, Span<byte> rows)
    {
        const uint HighBits = 0x80808080;
        var pixels = MemoryMarshal.Cast<SixLabors.ImageSharp.PixelFormats.Rgba32, uint>(picture.Pixels.AsSpan());
        var at = 0;
        for (var y = 0; y < picture.Height; y++)
        {
            rows[at++] = SubFilter;
            var left = 0u;
            foreach (var pixel in pixels.Slice(y * picture.Width, picture.Width))
            {
                MemoryMarshal.Write(rows[at..], ((pixel | HighBits) - (left & ~HighBits)) ^ ((pixel ^ ~left) & HighBits));
                (left, at) = (pixel, at + 4);
            }
        }
    }

    private static byte[] Frame(Picture picture, ReadOnlySpan<byte> packed)
    {
        // After the size: 8 bits a channel, RGBA, deflate, filters by row, no interlacing.
        Span<byte> header = [0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, picture.Width);
        BinaryPrimitives.WriteInt32BigEndian(header[4..], picture.Height);

        var file = new byte[Png.Signature.Length + header.Length + packed.Length + 3 * ChunkFraming];
        Png.Signature.CopyTo(file);
        var rest = WriteChunk(file.AsSpan(Png.Signature.Length), "IHDR"u8, header);
        WriteChunk(WriteChunk(rest, "IDAT"u8, packed), "IEND"u8, []);
        return file;
    }

    private static Span<byte> WriteChunk(Span<byte> target, ReadOnlySpan<byte> type, scoped ReadOnlySpan<byte> data)
    {
        BinaryPrimitives.WriteInt32BigEndian(target, data.Length);
        type.CopyTo(target[4..]);
        data.CopyTo(target[8..]);
        BinaryPrimitives.WriteUInt32BigEndian(target[(8 + data.Length)..], Crc32.HashToUInt32(target.Slice(4, 4 + data.Length)));
        return target[(data.Length + ChunkFraming)..];
    }
}
