using System.Collections.Concurrent;
using System.IO.Hashing;

namespace AssetGen.Storage;

/// <summary>
/// Results that are costly to make again, kept in a folder that is safe to delete. They are held back until a build
/// has succeeded, so that a check, a verification or a failed build writes nothing.
/// </summary>
internal sealed class BuildCache(string? folder)
{
    private const int SealLength = 8;

    private readonly ConcurrentDictionary<string, byte[]> pending = new();

    /// <summary>Null unless the entry is whole and was made from the same <paramref name="inputs"/>.</summary>
    public byte[]? Find(string name, ulong inputs)
    {
        try
        {
            var path = folder is null ? null : Path.Combine(folder, name);
            var entry = pending.GetValueOrDefault(name) ?? (File.Exists(path) ? File.ReadAllBytes(path) : []);
            return
                entry.Length >= SealLength
                && entry.AsSpan(^SealLength).SequenceEqual(Seal(entry.AsSpan(..^SealLength), inputs))
                ? entry[..^SealLength]
                : null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Takes the place of the last entry of this name, so the cache does not grow with each edit.</summary>
    public void Keep(string name, ulong inputs, byte[] content) =>
        pending[name] = [.. content, .. Seal(content, inputs)];

    /// <summary>For a file that other programs read.</summary>
    public void KeepPlain(string name, byte[] content) => pending[name] = content;

    /// <summary>A cache that cannot be written only costs time, so that is no fault.</summary>
    public void Save()
    {
        try
        {
            foreach (var (name, content) in pending)
            {
                if (
                    folder is not null
                    && new DirectoryInfo(folder).LinkTarget is null
                    && Path.Combine(folder, name) is var path
                    && RealPath.IsWithin(path, folder)
                )
                {
                    Directory.CreateDirectory(Path.GetDirectoryName(path) ?? folder);
                    File.WriteAllBytes(path, content);
                }
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            pending.Clear();
        }
    }

    private static byte[] Seal(ReadOnlySpan<byte> content, ulong inputs) =>
        XxHash64.Hash(content, unchecked((long)inputs));
}
