using System.Text;
using System.Text.Unicode;
using static System.Buffers.Binary.BinaryPrimitives;

namespace AssetGen.Packs.Archives;

/// <summary>Where an entry lies in its archive, and what it unpacks to. Lengths are in bytes.</summary>
internal readonly record struct ZipEntry(int Method, uint Checksum, long Length, long PackedLength, long HeaderOffset);

/// <summary>
/// The list of entries at the end of a zip, kept as one block of bytes. The framework's reader makes several objects
/// for each entry, which for the game's archive takes longer than a whole build. Offsets in this file are those of the
/// zip format's records. A damaged list throws <see cref="InvalidDataException"/>.
/// </summary>
internal sealed class ZipDirectory
{
    private const int RecordBytes = 46;
    private const int EndBytes = 22;
    private const int LocatorBytes = 20;
    private const int Zip64EndBytes = 56;
    private const int Zip64Tag = 1;
    private const int Utf8Flag = 1 << 11;

    /// <summary>About thirty times the game's list, so only a wrong offset leads to more.</summary>
    private const int MostBytes = 256 << 20;

    private readonly byte[] block;
    private readonly int[] starts;

    public ZipDirectory(Stream archive)
    {
        var (start, end, count) = Locate(archive);
        if (start < 0 || start > end || end - start > MostBytes || count < 0 || count > (end - start) / RecordBytes)
        {
            throw Damaged();
        }

        block = ReadAt(archive, start, (int)(end - start));
        starts = new int[count];
        var next = 0;
        for (var index = 0; index < starts.Length; index++)
        {
            starts[index] = next;
            next += LengthOfRecord(block.AsSpan(next));
        }

        if (block.AsSpan(next).StartsWith(RecordSignature))
        {
            throw Damaged();
        }
    }

    public int Count => starts.Length;

    private static ReadOnlySpan<byte> RecordSignature => "PK\u0001\u0002"u8;

    public ZipEntry this[int index]
    {
        get
        {
            var record = block.AsSpan(starts[index]);
            var extra = record.Slice(RecordBytes + NameOf(index).Length, ReadUInt16LittleEndian(record[30..]));
            var wide = FindZip64(extra);
            var length = Widen(record[24..], ref wide);
            var packed = Widen(record[20..], ref wide);
            var offset = Widen(record[42..], ref wide);
            return new(
                ReadUInt16LittleEndian(record[10..]),
                ReadUInt32LittleEndian(record[16..]),
                length,
                packed,
                offset
            );
        }
    }

    public ReadOnlySpan<byte> NameOf(int index) =>
        block.AsSpan(starts[index] + RecordBytes, ReadUInt16LittleEndian(block.AsSpan(starts[index] + 28)));

    /// <summary>Whether a name neither is UTF-8 nor claims to be, and so is in the zip format's own code page.</summary>
    public bool HasLegacyName(int index) =>
        !Utf8.IsValid(NameOf(index)) && (ReadUInt16LittleEndian(block.AsSpan(starts[index] + 8)) & Utf8Flag) == 0;

    public string DecodeName(int index) =>
        HasLegacyName(index) && CodePagesEncodingProvider.Instance.GetEncoding(437) is { } legacy
            ? legacy.GetString(NameOf(index))
            : Encoding.UTF8.GetString(NameOf(index));

    private static (long Start, long End, long Count) Locate(Stream archive)
    {
        // The last record may be followed by a comment.
        var tailStart = Math.Max(0, archive.Length - EndBytes - ushort.MaxValue);
        var tail = ReadAt(archive, tailStart, (int)(archive.Length - tailStart));
        var found = tail.Length < EndBytes ? -1 : tail.AsSpan(..^(EndBytes - 4)).LastIndexOf("PK\u0005\u0006"u8);
        if (found < 0)
        {
            throw new InvalidDataException("its list of files is missing");
        }

        var last = tail.AsSpan(found);
        if (!last[4..6].SequenceEqual(last[6..8]) || !last[8..10].SequenceEqual(last[10..12]))
        {
            throw new InvalidDataException("it is one part of a split archive");
        }

        var (start, count) = (ReadUInt32LittleEndian(last[16..]), ReadUInt16LittleEndian(last[10..]));
        var end = tailStart + found;
        var isTooNarrow = start == uint.MaxValue || count == ushort.MaxValue;
        return isTooNarrow && LocateZip64(archive, end) is { } wide ? wide : (start, end, count);
    }

    /// <summary>Null for an archive without these records, such as one of exactly 65,535 entries.</summary>
    private static (long Start, long End, long Count)? LocateZip64(Stream archive, long end)
    {
        var locator = end < LocatorBytes ? [] : ReadAt(archive, end - LocatorBytes, LocatorBytes).AsSpan();
        if (!locator.StartsWith("PK\u0006\u0007"u8))
        {
            return null;
        }

        var offset = ReadInt64LittleEndian(locator[8..]);
        var last = offset < 0 || offset > end - Zip64EndBytes ? [] : ReadAt(archive, offset, Zip64EndBytes).AsSpan();
        return last.StartsWith("PK\u0006\u0006"u8)
            ? (ReadInt64LittleEndian(last[48..]), offset, ReadInt64LittleEndian(last[32..]))
            : throw Damaged();
    }

    private static int LengthOfRecord(ReadOnlySpan<byte> rest)
    {
        if (rest.Length < RecordBytes || !rest.StartsWith(RecordSignature))
        {
            throw Damaged();
        }

        // The name, the extra fields and a comment follow the fixed part.
        var length =
            RecordBytes
            + ReadUInt16LittleEndian(rest[28..])
            + ReadUInt16LittleEndian(rest[30..])
            + ReadUInt16LittleEndian(rest[32..]);
        return length <= rest.Length ? length : throw Damaged();
    }

    private static ReadOnlySpan<byte> FindZip64(ReadOnlySpan<byte> extra)
    {
        while (extra.Length >= 4)
        {
            var end = Math.Min(extra.Length, 4 + ReadUInt16LittleEndian(extra[2..]));
            if (ReadUInt16LittleEndian(extra) == Zip64Tag)
            {
                return extra[4..end];
            }

            extra = extra[end..];
        }

        return [];
    }

    /// <summary>A number with all its 32 bits set stands for the next of the 64-bit numbers in <paramref name="wide"/>.</summary>
    private static long Widen(ReadOnlySpan<byte> narrow, ref ReadOnlySpan<byte> wide)
    {
        long number = ReadUInt32LittleEndian(narrow);
        if (number == uint.MaxValue && wide.Length >= sizeof(long))
        {
            number = ReadInt64LittleEndian(wide);
            wide = wide[sizeof(long)..];
        }

        // No archive is that long, so reading such an entry fails like any other that is too large.
        return number >= 0 ? number : uint.MaxValue;
    }

    private static byte[] ReadAt(Stream archive, long offset, int length)
    {
        var bytes = GC.AllocateUninitializedArray<byte>(length);
        archive.Position = offset;
        archive.ReadExactly(bytes);
        return bytes;
    }

    private static InvalidDataException Damaged() => new("its list of files cannot be read");
}
