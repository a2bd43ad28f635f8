using System.Collections.ObjectModel;
using System.IO.Compression;
using AssetGen.Storage;
using static System.Buffers.Binary.BinaryPrimitives;

namespace AssetGen.Packs.Archives;

/// <summary>Unpacks the entries of a zip. It holds nothing open, and several threads may read at once.</summary>
internal sealed class ZipReader
{
    private const int Stored = 0;
    private const int Deflate = 8;
    private const int Deflate64 = 9;
    private const int HeaderBytes = 30;
    private const int MostBuffered = 1 << 16;

    /// <summary>Room for an entry's header and name, so that a small entry takes one read.</summary>
    private const int UsualHeaderBytes = 256;

    private readonly string file;
    private readonly long fileLength;
    private readonly Lock frameworkGate = new();

    public ZipReader(string file)
    {
        (this.file, fileLength) = (file, new FileInfo(RealPath.Of(file)).Length);
        Directory = new ZipDirectory(new ReopeningStream(file, fileLength));
    }

    public ZipDirectory Directory { get; }

    private ReadOnlyCollection<ZipArchiveEntry> FrameworkEntries =>
        field ??= new ZipArchive(new BufferedStream(new ReopeningStream(file, fileLength), MostBuffered)).Entries;

    /// <summary>Opening or reading throws where the entry is damaged, or the archive has been replaced.</summary>
    public Stream Open(int index)
    {
        var entry = Directory[index];
        Stream content = entry.Method switch
        {
            Stored => OpenPacked(entry),
            Deflate => new DeflateStream(OpenPacked(entry), CompressionMode.Decompress),
            Deflate64 when entry.Length <= Limits.FileBytes => UnpackDeflate64(index, (int)entry.Length),
            _ => throw new InvalidDataException("The entry is packed by an unknown method."),
        };
        return new EntryStream(content, entry);
    }

    private BufferedStream OpenPacked(ZipEntry entry)
    {
        if (entry.HeaderOffset > fileLength || entry.PackedLength > fileLength - entry.HeaderOffset)
        {
            throw new InvalidDataException("The entry lies beyond the archive's end.");
        }

        var packed = new BufferedStream(
            new ReopeningStream(file, fileLength) { Position = entry.HeaderOffset },
            (int)Math.Min(MostBuffered, entry.PackedLength + UsualHeaderBytes)
        );
        Span<byte> header = stackalloc byte[HeaderBytes];
        packed.ReadExactly(header);
        if (!header.StartsWith("PK\u0003\u0004"u8))
        {
            throw new InvalidDataException("The entry has no header.");
        }

        // The entry's name and extra fields lie between its header and its content.
        packed.Seek(ReadUInt16LittleEndian(header[26..]) + ReadUInt16LittleEndian(header[28..]), SeekOrigin.Current);
        return packed;
    }

    /// <summary>Windows packs large archives this way, and the framework unpacks it only through its own reader.</summary>
    private MemoryStream UnpackDeflate64(int index, int length)
    {
        lock (frameworkGate)
        {
            var content = new byte[length];
            using var stream = FrameworkEntries.ElementAtOrDefault(index)?.Open() ?? Stream.Null;
            stream.ReadExactly(content);
            return new(content);
        }
    }
}
