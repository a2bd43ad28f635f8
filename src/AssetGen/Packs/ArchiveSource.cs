using System.Collections.ObjectModel;
using System.IO.Compression;
using System.Text;
using System.Text.Unicode;
using AssetGen.Storage;

namespace AssetGen.Packs;

/// <summary>A zip or a jar.</summary>
internal sealed class ArchiveSource : PackSource
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, ZipArchiveEntry> entries = [];

    public ArchiveSource(string file)
    {
        var listed = EntriesOf(file, nameEncoding: null);
        ReadOnlyCollection<ZipArchiveEntry>? undecoded = null;
        for (var index = 0; index < listed.Count; index++)
        {
            var (entry, name) = (listed[index], listed[index].FullName);

            // U+FFFD stands for bytes that are not UTF-8. Latin-1 gives those bytes as they are.
            if (name.Contains('\uFFFD'))
            {
                undecoded ??= EntriesOf(file, Encoding.Latin1);
                if (AsCodePage437(undecoded[index].FullName) is { } legacy)
                {
                    LegacyNames.Add(name = legacy);
                }
            }

            var path = name.Replace('\\', '/');
            HasBackslashes |= path != name;
            if (FindEscape(path, entry.Length) is { } fault)
            {
                throw new RefusedPackException($"the entry '{name}' {fault}");
            }

            path = path.StartsWith("./", StringComparison.Ordinal) ? path[2..] : path;
            if (path is "" or [.., '/'])
            {
                continue;
            }

            if (IsLitter(path))
            {
                Litter.Add(path);
            }
            else
            {
                Add(path, entry.Length);
                entries[path] = entry;
            }
        }
    }

    /// <summary>Old Windows tools write them, and Java takes each for a letter of one long name.</summary>
    public bool HasBackslashes { get; }

    /// <summary>The entries whose names are not in UTF-8, read in the zip format's own code page.</summary>
    public List<string> LegacyNames { get; } = [];

    /// <summary>An archive lists its checksums, so nothing need be unpacked.</summary>
    public override uint? ChecksumOf(string path) => entries.GetValueOrDefault(path)?.Crc32;

    public override Stream OpenStream(string path) => new EntryStream(entries[path], gate);

    protected override byte[] Read(string path, int length)
    {
        var content = new byte[length];
        using var stream = OpenStream(path);
        stream.ReadExactly(content);
        return content;
    }

    /// <summary>Nothing here needs disposing, as the stream holds no handle.</summary>
    private static ReadOnlyCollection<ZipArchiveEntry> EntriesOf(string file, Encoding? nameEncoding) =>
        new ZipArchive(
            new BufferedStream(new ReopeningStream(file), 1 << 16),
            ZipArchiveMode.Read,
            leaveOpen: false,
            nameEncoding
        ).Entries;

    /// <summary>Null where the name is UTF-8 after all, and so holds a U+FFFD of its own.</summary>
    private static string? AsCodePage437(string latin1)
    {
        var bytes = Encoding.Latin1.GetBytes(latin1);
        return latin1.Contains('\uFFFD') || Utf8.IsValid(bytes)
            ? null
            : CodePagesEncodingProvider.Instance.GetEncoding(437)?.GetString(bytes);
    }

    private static string? FindEscape(string path, long length) =>
        path is ['/', ..] or [_, ':', ..] || $"/{path}/".Contains("/../", StringComparison.Ordinal)
            ? "leads out of the archive"
        : length < 0 ? "has no length"
        : null;

    private static bool IsLitter(string path)
    {
        foreach (var part in path.AsSpan().Split('/'))
        {
            if (FileNames.IsLitter(path.AsSpan(part)))
            {
                return true;
            }
        }

        return false;
    }
}
