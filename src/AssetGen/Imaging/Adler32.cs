using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace AssetGen.Imaging;

/// <summary>The checksum that ends a zlib stream (RFC 1950).</summary>
internal static class Adler32
{
    private const int Prime = 65521;
    private const int Lanes = 16;

    /// <summary>After more rounds than this, a lane's sum of sums would pass 16 bits.</summary>
    private const int Rounds = 16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)] // A build ends before tiered compilation would pay off.
    public static uint Of(ReadOnlySpan<byte> data)
    {
        // The sums of the largest picture, 64 MB, stay within 64 bits.
        var (sum, sumOfSums) = (1UL, 0UL);
        var (lowWeights, highWeights) = (
            Vector128.Create((ushort)16, 15, 14, 13, 12, 11, 10, 9),
            Vector128.Create((ushort)8, 7, 6, 5, 4, 3, 2, 1)
        );
        for (; data.Length >= Lanes * Rounds; data = data[(Lanes * Rounds)..])
        {
            Vector128<ushort> low = default,
                high = default,
                earlier = default;
            for (var round = 0; round < Rounds; round++)
            {
                earlier += low + high;
                var bytes = Vector128.Create(data.Slice(round * Lanes, Lanes));
                low += Vector128.WidenLower(bytes);
                high += Vector128.WidenUpper(bytes);
            }

            sumOfSums += (sum * Rounds + Total(earlier)) * Lanes + Total(low * lowWeights) + Total(high * highWeights);
            sum += Total(low + high);
        }

        foreach (var value in data)
        {
            sum += value;
            sumOfSums += sum;
        }

        return (uint)(sumOfSums % Prime << 16 | sum % Prime);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint Total(Vector128<ushort> lanes) =>
        Vector128.Sum(Vector128.WidenLower(lanes) + Vector128.WidenUpper(lanes));
}
