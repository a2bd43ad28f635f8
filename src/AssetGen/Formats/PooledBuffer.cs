using System.Buffers;

namespace AssetGen.Formats;

/// <summary>Room to write one file in. The JSON writer asks for four times what an asset needs, and a build writes thousands.</summary>
internal sealed class PooledBuffer : IBufferWriter<byte>, IDisposable
{
    private byte[] buffer = ArrayPool<byte>.Shared.Rent(16_384);
    private int length;

    public void Advance(int count) => length += count;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (buffer.Length - length <= sizeHint)
        {
            var larger = ArrayPool<byte>.Shared.Rent(2 * (length + sizeHint));
            buffer.AsSpan(0, length).CopyTo(larger);
            ArrayPool<byte>.Shared.Return(buffer);
            buffer = larger;
        }

        return buffer.AsMemory(length);
    }

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public byte[] ToArray() => buffer[..length];

    public void Dispose() => ArrayPool<byte>.Shared.Return(buffer);
}
