using System.IO.Enumeration;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using AssetGen.Hosting;
using AssetGen.Storage;

namespace AssetGen.Output;

/// <summary>What lies in an output folder now. Links are listed and never followed.</summary>
internal static class FolderListing
{
    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    /// <summary>Looks only into the folders that <paramref name="matters"/> picks; the root may hold much that is not ours.</summary>
    public static List<DiskEntry> Read(string root, Func<string, bool> matters)
    {
        // The folders of one depth are read side by side: asking for each file's size and time is what takes long.
        List<DiskEntry> entries = [];
        for (string[] level = Directory.Exists(root) ? [""] : []; level.Length > 0; )
        {
            var (prefixes, found) = (level, new List<DiskEntry>[level.Length]);
            Work.ForEach(prefixes.Length, index => found[index] = ReadOne(root, prefixes[index]));
            var deeper = found.SelectMany(listing => listing).ToList();
            entries.AddRange(deeper);
            level =
            [
                .. deeper
                    .Where(entry => entry.Kind == EntryKind.Folder && matters(entry.Path))
                    .Select(entry => entry.Path + "/"),
            ];
        }

        return entries;
    }

    private static List<DiskEntry> ReadAll(OutputFolder folder) =>
        Read(folder.Root, path =>
            path != ".git" && folder.IsOfPack(path) && folder.LabelOf(path) != "generated/preview"
        );

    /// <summary>A hash of the names, sizes and times of all that a folder holds. Null where it cannot be read.</summary>
    public static ulong? StateOf(OutputFolder folder)
    {
        try
        {
            return StateOf(folder, ReadAll(folder));
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    public static ulong StateOf(OutputFolder folder, IEnumerable<DiskEntry> entries)
    {
        var ledger = new FileInfo(folder.PathOf(Ledger.FileName));
        var state = ledger.Exists ? (ulong)(ledger.LastWriteTimeUtc.Ticks + ledger.Length) : 0;
        foreach (var entry in entries)
        {
            // A sum does not depend on the order in which the system lists a folder.
            var size = entry.Kind == EntryKind.Folder ? -1 : entry.WrittenTicks * 31 + entry.Length;
            state += XxHash64.HashToUInt64(MemoryMarshal.AsBytes(entry.Path.AsSpan()), size);
        }

        return state + (Path.Exists(folder.PathOf(StagingFolder.Name)) ? 1UL : 0);
    }

    private static List<DiskEntry> ReadOne(string root, string prefix) =>
        [
            .. new FileSystemEnumerable<DiskEntry>(
                Path.Combine(root, prefix),
                (ref entry) =>
                    new DiskEntry(
                        string.Concat(prefix, entry.FileName),
                        KindOf(ref entry),
                        entry.Length,
                        entry.LastWriteTimeUtc.UtcTicks
                    ),
                Everything
            )
            {
                ShouldIncludePredicate = (ref entry) => !entry.FileName.StartsWith(FileNames.ReservedPrefix),
            },
        ];

    /// <summary>On Windows, a file that a cloud drive keeps is a reparse point too, but it has no target.</summary>
    private static EntryKind KindOf(ref FileSystemEntry entry) =>
        (entry.Attributes & FileAttributes.ReparsePoint) != 0 && entry.ToFileSystemInfo().LinkTarget is not null
            ? EntryKind.Link
        : entry.IsDirectory ? EntryKind.Folder
        : EntryKind.File;
}

internal enum EntryKind
{
    File,
    Folder,
    Link,
}

internal sealed record DiskEntry(string Path, EntryKind Kind, long Length, long WrittenTicks);
