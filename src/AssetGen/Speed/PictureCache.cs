using System.Runtime.InteropServices;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Speed;

/// <summary>
/// For each picture of the last build, its cache key and the hash of the file that came of it. That is enough
/// to tell that the file on disk is right, so a picture is drawn only where it has changed or gone.
/// </summary>
internal sealed class PictureCache
{
    private const string CacheName = "pictures.bin";

    private readonly BuildCache cache;
    private readonly ulong tool = new Fingerprint().Value;
    private readonly Dictionary<ulong, ulong> hashes = [];

    public PictureCache(BuildCache cache)
    {
        this.cache = cache;
        var pairs = MemoryMarshal.Cast<byte, ulong>(cache.Find(CacheName, tool));
        for (var i = 1; i < pairs.Length; i += 2)
        {
            hashes[pairs[i - 1]] = pairs[i];
        }
    }

    public void Recall(PackFile file)
    {
        if (file.CacheKey is { } key && hashes.TryGetValue(key, out var hash))
        {
            file.Expect(hash);
        }
    }

    /// <summary>For a pack that has been written, so that every hash is known.</summary>
    public void Keep(Pack pack)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var file in pack.Files)
        {
            if (file.CacheKey is { } key)
            {
                writer.Write(key);
                writer.Write(file.Hash);
            }
        }

        cache.Keep(CacheName, tool, bytes.ToArray());
    }
}
