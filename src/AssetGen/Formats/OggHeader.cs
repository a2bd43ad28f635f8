namespace AssetGen.Formats;

internal static class OggHeader
{
    private const int SegmentCountAt = 26;
    private const int ChannelsAt = 11;
    private const int HeaderBytesRead = 16;

    private static ReadOnlySpan<byte> VorbisMark => "\u0001vorbis"u8;

    /// <summary>The server searches the whole file for the header, and asks no more of a sound.</summary>
    public static bool HasVorbisHeader(ReadOnlySpan<byte> file) =>
        file.IndexOf(VorbisMark) is >= 0 and var start && start + HeaderBytesRead <= file.Length;

    /// <summary>Null where the file does not start as Ogg Vorbis does.</summary>
    public static int? ReadChannels(ReadOnlySpan<byte> file) =>
        FirstPacket(file) is { Length: > ChannelsAt } packet && packet.StartsWith(VorbisMark)
            ? packet[ChannelsAt]
            : null;

    public static bool IsOpus(ReadOnlySpan<byte> file) => FirstPacket(file).StartsWith("OpusHead"u8);

    /// <summary>False where the file ends inside a page. A tag that a player has added after the last page is no fault.</summary>
    public static bool HasWholePages(ReadOnlySpan<byte> file)
    {
        while (file.StartsWith("OggS"u8))
        {
            if (file.Length <= SegmentCountAt || file.Length <= SegmentCountAt + file[SegmentCountAt])
            {
                return false;
            }

            var segments = file.Slice(SegmentCountAt + 1, file[SegmentCountAt]);
            var length = SegmentCountAt + 1 + segments.Length;
            foreach (var segment in segments)
            {
                length += segment;
            }

            if (length > file.Length)
            {
                return false;
            }

            file = file[length..];
        }

        return true;
    }

    private static ReadOnlySpan<byte> FirstPacket(ReadOnlySpan<byte> file) =>
        file.Length > SegmentCountAt && file.StartsWith("OggS"u8)
            ? file[Math.Min(file.Length, SegmentCountAt + 1 + file[SegmentCountAt])..]
            : [];
}
