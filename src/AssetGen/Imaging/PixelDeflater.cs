using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace AssetGen.Imaging;

/// <summary>
/// A zlib stream (RFC 1950, 1951) for filtered pixels, in one pass. Those are small differences and runs of zeros,
/// so one fixed code suits them all and nothing is searched for. That takes a fifth of zlib's time at its fastest,
/// and the bytes depend on no version of any library.
/// </summary>
internal ref struct PixelDeflater(Span<byte> output)
{
    private const int EndOfBlock = 256;
    private const int Symbols = 286;
    private const int ShortestRun = 3;
    private const int LongestRun = 257;

    /// <summary>For each symbol, its code with the first bit lowest, times 16, plus its length.</summary>
    private static readonly int[] Codes = AssignCodes();

    private readonly Span<byte> output = output;
    private ulong bits;
    private int bitCount;
    private int written;

    /// <summary>No byte takes more than 11 bits.</summary>
    public static int MostBytesFor(int length) => length + length / 2 + 256;

    /// <summary>Gives the number of bytes written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // A build ends before tiered compilation would pay off.
    public static int Compress(ReadOnlySpan<byte> data, Span<byte> output)
    {
        var writer = new PixelDeflater(output);
        writer.PutHeader();
        var codes = Codes;
        for (var at = 0; at < data.Length; at++)
        {
            writer.Put(codes[data[at]] >> 4, codes[data[at]] & 15);
            if (at + 4 <= data.Length && BinaryPrimitives.ReadUInt32LittleEndian(data[at..]) == 0)
            {
                var run = ShortestRun;
                while (run < LongestRun && at + run + 1 < data.Length && data[at + run + 1] == 0)
                {
                    run++;
                }

                writer.PutRun(run);
                at += run;
            }
        }

        writer.Put(codes[EndOfBlock] >> 4, codes[EndOfBlock] & 15);
        var end = writer.written + (writer.bitCount + 7) / 8;
        BinaryPrimitives.WriteUInt32BigEndian(output[end..], Adler32(data));
        return end + 4;
    }

    /// <summary>Shorter the smaller a difference is. The lengths fill the code exactly, as decoders demand.</summary>
    private static int LengthOf(int symbol) =>
        symbol switch
        {
            < EndOfBlock => Math.Abs((int)(sbyte)symbol) switch
            {
                0 => 2,
                1 => 5,
                < 8 => 6,
                < 16 => 7,
                < 32 => 8,
                < 64 => 9,
                _ => 11,
            },
            EndOfBlock => 11,
            257 or 261 or 284 => 8,
            285 => 10,
            _ => 9,
        };

    private static int[] AssignCodes()
    {
        var codes = new int[Symbols];
        for (var (length, next) = (1, 0); length <= 15; length++, next <<= 1)
        {
            for (var symbol = 0; symbol < Symbols; symbol++)
            {
                if (LengthOf(symbol) == length)
                {
                    codes[symbol] = Reverse(next++, length) << 4 | length;
                }
            }
        }

        return codes;
    }

    private static int Reverse(int code, int length) =>
        length == 0 ? 0 : (code & 1) << (length - 1) | Reverse(code >> 1, length - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Adler32(ReadOnlySpan<byte> data)
    {
        const int Prime = 65521;

        // The sums of the largest picture, 64 MB, stay within 64 bits.
        var (sum, sumOfSums) = (1UL, 0UL);
        foreach (var value in data)
        {
            sum += value;
            sumOfSums += sum;
        }

        return (uint)(sumOfSums % Prime << 16 | sum % Prime);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PutHeader()
    {
        Put(0x0178, 16);

        // The last block, with its own codes: all the symbols, one distance, and 19 lengths of lengths.
        Put(0b101 | (Symbols - 257) << 3 | (19 - 4) << 13, 17);

        // The three that repeat a length go unused, so each length is simply four bits.
        Put(0, 3 * 3);
        for (var i = 0; i < 16; i++)
        {
            Put(4, 3);
        }

        ReadOnlySpan<byte> reversed = [0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15];
        foreach (var code in Codes)
        {
            Put(reversed[code & 15], 4);
        }

        Put(reversed[1], 4);
    }

    /// <summary>Repeats the last byte. The only distance, 1, is a single zero bit after the length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PutRun(int length)
    {
        var above = length - ShortestRun;
        var extraBits = Math.Max(0, int.Log2(above) - 2);
        var code = Codes[257 + 4 * extraBits + (above >> extraBits)];
        Put(code >> 4, code & 15);
        Put(above & ((1 << extraBits) - 1), extraBits + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int value, int count)
    {
        bits |= (ulong)value << bitCount;
        bitCount += count;
        BinaryPrimitives.WriteUInt64LittleEndian(output[written..], bits);
        written += bitCount >> 3;
        bits >>= bitCount & ~7;
        bitCount &= 7;
    }
}
