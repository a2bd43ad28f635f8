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

        // Most entries lie in the same folder as the one before, so only the last part of their name needs judging.
        Span<char> buffer = stackalloc char[512];
        string? folder = null;
        var files = 0;
        for (var index = 0; index < zip.Directory.Count; index++)
        {
            if (
                folder is null
                || Ascii.ToUtf16(zip.Directory.NameOf(index), buffer, out var length) != OperationStatus.Done
                || !IsPlainFileIn(folder, buffer[..length])
            )
            {
                folder = Judge(index) is { } path ? PathSet.FolderOf(path).ToString() : null;
            }

            if (folder is not null)
            {
                RefuseTooMany(++files);
                Paths.Add(folder, index);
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

    private static bool IsPlainFileIn(string folder, ReadOnlySpan<char> name) =>
        name.Length > folder.Length
        && name.StartsWith(folder)
        && name is not [_, ':', ..]
        && !name[folder.Length..].ContainsAny('/', '\\')
        && !FileNames.IsLitter(name[folder.Length..]);

    private static bool LeadsOut(string path) =>
        path is ['/', ..] or [_, ':', ..] || $"/{path}/".Contains("/../", StringComparison.Ordinal);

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
