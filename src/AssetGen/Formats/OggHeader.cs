namespace AssetGen.Formats;

internal static class OggHeader
{
    private const int SegmentCountAt = 26;
    private const int ChannelsAt = 11;

    /// <summary>Null where the file does not start as Ogg Vorbis does.</summary>
    public static int? ReadChannels(ReadOnlySpan<byte> file) =>
        FirstPacket(file) is { Length: > ChannelsAt } packet && packet.StartsWith("\u0001vorbis"u8)
            ? packet[ChannelsAt]
            : null;

    public static bool IsOpus(ReadOnlySpan<byte> file) => FirstPacket(file).StartsWith("OpusHead"u8);

    private static ReadOnlySpan<byte> FirstPacket(ReadOnlySpan<byte> file) =>
        file.Length > SegmentCountAt && file.StartsWith("OggS"u8)
            ? file[Math.Min(file.Length, SegmentCountAt + 1 + file[SegmentCountAt])..]
            : [];
}
