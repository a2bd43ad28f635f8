using System.IO.Hashing;
using AssetGen.Diagnostics;
using AssetGen.Storage;

namespace AssetGen.Packs;

/// <summary>A folder or an archive that is laid out like a pack. It holds nothing open, and any thread may read it.</summary>
internal abstract class PackSource
{
    public const int MostFiles = 200_000;

    /// <summary>The length of each file, by its path with forward slashes.</summary>
    public virtual Dictionary<string, long> Lengths { get; } = [];

    /// <summary>The same paths by folder. An archive gives these without making a string of each.</summary>
    public virtual PathSet Paths => field ??= PathSet.Of(Lengths.Keys);

    /// <summary>The hidden files and folders, and editors' backups, which are not among <see cref="Lengths"/>.</summary>
    public List<string> Litter { get; } = [];

    public static bool IsArchive(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".ZIP" or ".JAR" && File.Exists(path);

    /// <summary>Lists the files and reads none. Null after a fault is reported.</summary>
    public static PackSource? Open(string path, DiagnosticBag diagnostics)
    {
        var position = SourcePosition.Of(Path.GetFileName(path));
        try
        {
            PackSource source = Directory.Exists(path) ? new FolderSource(path, diagnostics) : new ArchiveSource(path);
            return source;
        }
        catch (RefusedPackException refusal)
        {
            diagnostics.Report(Codes.RefusedPack, position, refusal.Message);
        }
        catch (InvalidDataException) when (IsPointer(path))
        {
            diagnostics.Report(Codes.RefusedPack, position, $"the file {LfsPointer.Fault}", LfsPointer.Cure);
        }
        catch (InvalidDataException failure)
        {
            diagnostics.Report(Codes.RefusedPack, position, $"it is no zip, or a damaged one: {failure.Message}");
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            diagnostics.Report(Codes.Unreadable, position, failure.Message);
        }

        return null;
    }

    /// <summary>Null where there is no such file, or it is too large, damaged or locked.</summary>
    public byte[]? Read(string path)
    {
        try
        {
            return LengthOf(path) is { } length && length <= Limits.FileBytes
                // A pipe or a device has no length either, and reading one would never end.
                ? length == 0
                    ? []
                    : Read(path, (int)length)
                : null;
        }
        catch (Exception failure) when (failure is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>The CRC-32 of a file's content; null where it cannot be read.</summary>
    public virtual uint? ChecksumOf(string path) => Read(path) is { } content ? Crc32.HashToUInt32(content) : null;

    /// <summary>For a file of any length. Opening or reading it throws where it is damaged or locked.</summary>
    public virtual Stream OpenStream(string path) =>
        new MemoryStream(Read(path) ?? throw new IOException($"'{path}' cannot be read."), writable: false);

    public PackSource With(UnsavedFiles unsaved) => unsaved.IsEmpty ? this : new UnsavedSource(this, unsaved);

    protected abstract byte[] Read(string path, int length);

    /// <summary>Null where there is no such file.</summary>
    protected virtual long? LengthOf(string path) => Lengths.TryGetValue(path, out var length) ? length : null;

    protected void Add(string path, long length)
    {
        RefuseTooMany(Lengths.Count + 1);
        Lengths[path] = length;
    }

    protected static void RefuseTooMany(int files)
    {
        if (files > MostFiles)
        {
            throw new RefusedPackException($"it holds more than {MostFiles} files");
        }
    }

    private static bool IsPointer(string path) =>
        new FileInfo(RealPath.Of(path)) is { Exists: true, Length: > 0 and <= LfsPointer.MostBytes }
        && LfsPointer.Is(File.ReadAllBytes(path));

    protected sealed class RefusedPackException(string message) : IOException(message);
}
