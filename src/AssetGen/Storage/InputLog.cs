using System.Collections.Concurrent;
using System.IO.Hashing;

namespace AssetGen.Storage;

/// <summary>A file that a build asked for, found or not, or a folder that it listed, with a hash of what it got.</summary>
internal sealed record Input(string Path, bool IsFolder, ulong Hash)
{
    public static Input OfFile(string path, byte[]? content) =>
        new(path, false, content is null ? 0 : XxHash64.HashToUInt64(content));

    public static Input OfFolder(string path, IEnumerable<string> listing) =>
        new(path, true, listing.Aggregate(new Fingerprint(), (print, entry) => print.Add(entry)).Value);
}

/// <summary>A pack that was opened, by its full path, with a hash of its size and time. A folder has no such hash.</summary>
internal sealed record PackInput(string Path, ulong? State)
{
    public static PackInput Of(string path) =>
        new FileInfo(RealPath.Of(path)) is { Exists: true } file
            ? new(path, new Fingerprint().Add(file.Length).Add(file.LastWriteTimeUtc.Ticks).Value)
            : new(path, null);
}

/// <summary>All that one build read.</summary>
internal sealed class InputLog
{
    private readonly ConcurrentQueue<Input> inputs = [];

    /// <summary>A file that changed between two reads is here twice, and so can never look unchanged.</summary>
    public IReadOnlyList<Input> All => [.. inputs.Distinct()];

    /// <summary>The hash of what the project's C# declared, which may depend on anything; null where it has none.</summary>
    public ulong? Code { get; set; }

    /// <summary>The packs that were read as a whole, other than those that the command line names.</summary>
    public IReadOnlyList<PackInput> Packs { get; set; } = [];

    public void Add(Input input) => inputs.Enqueue(input);
}
