using System.Collections.Concurrent;
using System.IO.Hashing;

namespace AssetGen.Sources;

/// <summary>Every file that a build asked for, found or not, and every folder that it listed.</summary>
internal sealed class InputLog
{
    /// <summary>The hash of each file's content; null for one that was not there.</summary>
    public ConcurrentDictionary<string, ulong?> Files { get; } = new();

    /// <summary>The hash of each folder's listing.</summary>
    public ConcurrentDictionary<string, ulong> Folders { get; } = new();

    /// <summary>The hash of what the project's C# declared, which may depend on anything; null where it has none.</summary>
    public ulong? Code { get; set; }

    public static ulong? HashOf(byte[]? content) => content is null ? null : XxHash64.HashToUInt64(content);

    public static ulong HashOf(IEnumerable<string> listing) =>
        listing.Aggregate(new Fingerprint(), (print, path) => print.Add(path)).Value;
}
