using System.IO.Hashing;

namespace AssetGen.Packs.Archives;

/// <summary>Hands on an entry's unpacked content, and throws at its end if it was damaged.</summary>
internal sealed class EntryStream(Stream content, ZipEntry entry) : Stream
{
    private readonly Crc32 checksum = new();
    private long position;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => entry.Length;

    public override long Position
    {
        get => position;
        set => throw new NotSupportedException();
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        // Only the stated length is unpacked, so an entry that lies about it costs no more than that.
        var wanted = buffer[..(int)Math.Min(buffer.Length, Length - position)];
        if (wanted.IsEmpty)
        {
            return 0;
        }

        content.ReadExactly(wanted);
        checksum.Append(wanted);
        position += wanted.Length;
        return position < Length || checksum.GetCurrentHashAsUInt32() == entry.Checksum
            ? wanted.Length
            : throw new InvalidDataException("The entry does not match its checksum.");
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        content.Dispose();
        base.Dispose(disposing);
    }
}
