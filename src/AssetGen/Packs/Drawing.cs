namespace AssetGen.Packs;

/// <summary>How a picture's file is made, once somebody asks for it.</summary>
/// <param name="CacheKey">A hash of all that decides its bytes.</param>
/// <param name="Weight">The bytes of the pixels that it is made from.</param>
/// <param name="Draw">Runs on any thread, and must not report.</param>
internal sealed record Drawing(ulong CacheKey, long Weight, Func<byte[]> Draw);
