using System.IO.Hashing;

namespace AssetGen.Storage;

/// <summary>
/// What is costly to work out from the game, kept in the user's cache folder for all projects. An entry that is
/// missing, damaged or cannot be written only costs time. Several threads and processes may use it at once.
/// </summary>
/// <param name="folder">Null to keep nothing.</param>
internal sealed class UserCache(string? folder)
{
    public const int MostEntries = 8;

    private const int MostEntryBytes = 32 * Limits.Megabyte;
    private const int SealBytes = sizeof(ulong);
    private const string Extension = ".cache";

    public static UserCache None { get; } = new(null);

    /// <summary>Other files may lie in folders of their own here. Null where there is no cache.</summary>
    public string? Folder => folder;

    private static ReadOnlySpan<byte> Signature => "AssetGen cache, format 1\n"u8;

    /// <summary>The cache at the system's usual place, or none where the environment names no such place.</summary>
    public static UserCache Of(Func<string, string?> variable)
    {
        var folder =
            OperatingSystem.IsWindows() ? Under("LOCALAPPDATA", @"AssetGen\Cache")
            : OperatingSystem.IsMacOS() ? Under("HOME", "Library/Caches/assetgen")
            : Under("XDG_CACHE_HOME", "assetgen") ?? Under("HOME", ".cache/assetgen");
        return new(folder);

        string? Under(string name, string inner) =>
            variable(name) is { } start && Path.IsPathRooted(start) ? Path.Join(start, inner) : null;
    }

    /// <summary>Null unless an entry was made from the same <paramref name="inputs"/> and is whole.</summary>
    public byte[]? Find(Fingerprint inputs)
    {
        try
        {
            var file = folder is null ? null : new FileInfo(PathOf(inputs));
            if (file is not { Exists: true, Length: > 0 and <= MostEntryBytes })
            {
                return null;
            }

            var entry = File.ReadAllBytes(file.FullName);
            var content = entry.Length < Signature.Length + SealBytes ? null : entry[Signature.Length..^SealBytes];
            return content is not null && entry.AsSpan().SequenceEqual(Wrap(content, inputs)) ? content : null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Takes the place of the oldest entry once there are <see cref="MostEntries"/>.</summary>
    public void Keep(Fingerprint inputs, byte[] content)
    {
        if (folder is null || Signature.Length + content.Length + SealBytes > MostEntryBytes)
        {
            return;
        }

        try
        {
            // A draft that an interrupted run leaves behind counts as an entry, and so is deleted in its turn.
            var entries = Directory.CreateDirectory(folder).GetFiles("*" + Extension);
            foreach (var old in entries.OrderByDescending(entry => entry.LastWriteTimeUtc).Skip(MostEntries - 1))
            {
                old.Delete();
            }

            var draft = Path.Join(folder, $"draft-{Guid.NewGuid():N}{Extension}");
            File.WriteAllBytes(draft, Wrap(content, inputs));
            File.Move(draft, PathOf(inputs), overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The next run works it out again.
        }
    }

    private static byte[] Wrap(byte[] content, Fingerprint inputs) =>
        [.. Signature, .. content, .. XxHash64.Hash(content, unchecked((long)inputs.Value))];

    private string PathOf(Fingerprint inputs) => Path.Join(folder, $"{inputs.Value:x16}{Extension}");
}
