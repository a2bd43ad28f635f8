using System.Buffers.Binary;

namespace AssetGen.Formats;

internal static class PngHeader
{
    /// <summary>Null where the file does not start as a PNG does.</summary>
    public static (int Width, int Height)? ReadSize(ReadOnlySpan<byte> file) =>
        file.Length >= 24 && file[1..4].SequenceEqual("PNG"u8) && file[12..16].SequenceEqual("IHDR"u8)
            ? (BinaryPrimitives.ReadInt32BigEndian(file[16..]), BinaryPrimitives.ReadInt32BigEndian(file[20..]))
            : null;
}
