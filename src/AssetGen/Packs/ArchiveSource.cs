using System.Buffers;
using System.Text;
using AssetGen.Packs.Archives;
using AssetGen.Storage;

namespace AssetGen.Packs;

/// <summary>A zip or a jar.</summary>
internal sealed class ArchiveSource : PackSource
{
    private readonly ZipReader zip;

    public ArchiveSource(string file)
    {
        zip = new ZipReader(file);
        Paths = new(index => PathOf(zip.Directory.DecodeName(index)));
        Span<char> buffer = stackalloc char[512];
        var files = 0;
        for (var index = 0; index < zip.Directory.Count; index++)
        {
            var isAscii = Ascii.ToUtf16(zip.Directory.NameOf(index), buffer, out var length) == OperationStatus.Done;
            var path = isAscii && IsPlain(buffer[..length]) ? buffer[..length] : Judge(index).AsSpan();
            if (path is not ([] or [.., '/']))
            {
                RefuseTooMany(++files);
                Paths.Add(PathSet.FolderOf(path), index);
            }
        }
    }

    public override PathSet Paths { get; }

    public override Dictionary<string, long> Lengths =>
        field ??= Paths.ToDictionary(path => path, path => LengthOf(path) ?? 0);

    /// <summary>Old Windows tools write them, and Java takes each for a letter of one long name.</summary>
    public bool HasBackslashes { get; private set; }

    /// <summary>The entries whose names are not in UTF-8, read in the zip format's own code page.</summary>
    public List<string> LegacyNames { get; } = [];

    /// <summary>An archive lists its checksums, so nothing need be unpacked.</summary>
    public override uint? ChecksumOf(string path) =>
        Paths.NumberOf(path) is { } index ? zip.Directory[index].Checksum : null;

    public override Stream OpenStream(string path) =>
        zip.Open(Paths.NumberOf(path) ?? throw new FileNotFoundException($"The archive has no '{path}'."));

    protected override long? LengthOf(string path) =>
        Paths.NumberOf(path) is { } index ? zip.Directory[index].Length : null;

    protected override byte[] Read(string path, int length)
    {
        var content = new byte[length];
        using var stream = OpenStream(path);
        stream.ReadExactly(content);
        return content;
    }

    private static string PathOf(string name)
    {
        var path = name.Replace('\\', '/');
        return path.StartsWith("./", StringComparison.Ordinal) ? path[2..] : path;
    }

    private static bool LeadsOut(string path) =>
        path is ['/', ..] or [_, ':', ..] || $"/{path}/".Contains("/../", StringComparison.Ordinal);

    private static bool IsLitter(ReadOnlySpan<char> path)
    {
        for (; path.IndexOf('/') is >= 0 and var slash; path = path[(slash + 1)..])
        {
            if (FileNames.IsLitter(path[..slash]))
            {
                return true;
            }
        }

        return FileNames.IsLitter(path);
    }

    /// <summary>
    /// Whether there is nothing to note of a name, so that it is its own path. <c>.</c> and <c>..</c> count as litter.
    /// Most entries lie in or under the folder of the one before, which need not be looked at again.
    /// </summary>
    private bool IsPlain(ReadOnlySpan<char> name)
    {
        var rest = Paths.LatestFolder is { } folder && name.StartsWith(folder) ? name[folder.Length..] : name;
        return name is not (['/', ..] or [_, ':', ..]) && !rest.Contains('\\') && !IsLitter(rest);
    }

    /// <summary>Notes what is odd about an entry's name, and gives its path. Null for a folder and for litter.</summary>
    private string? Judge(int index)
    {
        var name = zip.Directory.DecodeName(index);
        if (zip.Directory.HasLegacyName(index))
        {
            LegacyNames.Add(name);
        }

        HasBackslashes |= name.Contains('\\');
        var path = PathOf(name);
        if (LeadsOut(path))
        {
            throw new RefusedPackException($"the entry '{name}' leads out of the archive");
        }

        if (path is "" or [.., '/'])
        {
            return null;
        }

        if (IsLitter(path))
        {
            Litter.Add(path);
            return null;
        }

        return path;
    }
}
