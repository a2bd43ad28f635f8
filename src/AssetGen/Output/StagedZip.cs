using System.Buffers.Binary;
using System.IO.Compression;
using AssetGen.Diagnostics;
using AssetGen.Storage;

namespace AssetGen.Output;

/// <summary>A zip of all that a folder will hold once its plan is carried out: the same bytes for the same files.</summary>
internal sealed class StagedZip(OutputFolder target) : IDisposable
{
    private const int FileMode644 = unchecked((int)0x81A40000);
    private const int FolderMode755 = 0x41ED0010;

    private readonly WholeFile file = new(target.Root);

    public OutputFolder Target => target;

    /// <summary>Where the zip lies between being staged and being committed.</summary>
    public string StagingPath => file.StagingPath;

    public void Stage(SyncPlan plan)
    {
        var files = Contents(plan);
        var folders = files.Keys.SelectMany(FileNames.FoldersOf).Distinct().Select(path => path + "/");
        using var stream = file.Stage();
        string comment;
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            var entries = files
                .Keys.Concat(folders)
                .Order(StringComparer.Ordinal)
                .Select(path => AddEntry(zip, path, files.GetValueOrDefault(path)?.Invoke()));
            zip.Comment = comment = ZipSeal.CommentFor(entries);
        }

        MarkAsMadeOnUnix(stream, comment.Length);
    }

    /// <summary>Once it is staged: reports what someone put into the zip that it is to replace.</summary>
    public void ReportLosses(DiagnosticBag diagnostics)
    {
        const int MostNamed = 3;
        if (
            File.Exists(target.Root)
            && !WholeFile.IsEmpty(target.Root)
            && ZipSeal.FindLost(target.Root, file.StagingPath) is [_, ..] lost
        )
        {
            var more = lost.Count > MostNamed ? $" and {lost.Count - MostNamed} more" : "";
            diagnostics.Report(
                Codes.NotOurs,
                SourcePosition.Of(target.Label),
                $"the zip has been changed since AssetGen wrote it, and would lose {string.Join(", ", lost.Take(MostNamed))}{more}",
                "Copy what you want to keep to overlay/, so that every zip has it; or run again with --force to lose it."
            );
        }
    }

    public void Commit() => file.Commit();

    public void Dispose() => file.Dispose();

    private static ZipArchiveEntry AddEntry(ZipArchive zip, string path, byte[]? content)
    {
        var isPacked = content is null || Path.GetExtension(path) is ".png" or ".ogg";
        var entry = zip.CreateEntry(path, isPacked ? CompressionLevel.NoCompression : CompressionLevel.Optimal);
        entry.LastWriteTime = ZipSeal.Epoch;
        entry.ExternalAttributes = content is null ? FolderMode755 : FileMode644;
        if (content is not null)
        {
            using var data = entry.Open();
            data.Write(content);
        }

        return entry;
    }

    /// <summary>Each entry records the system that made it, which would make a zip from Windows differ.</summary>
    private static void MarkAsMadeOnUnix(FileStream zip, int commentLength)
    {
        const int EndRecord = 22,
            DirectoryOffset = 16,
            Header = 46,
            SystemByte = 5,
            Lengths = 28,
            Unix = 3;
        var end = new byte[EndRecord];
        zip.Position = zip.Length - commentLength - EndRecord;
        zip.ReadExactly(end);
        var start = zip.Position = BinaryPrimitives.ReadUInt32LittleEndian(end.AsSpan(DirectoryOffset));
        var directory = new byte[zip.Length - start];
        zip.ReadExactly(directory);
        for (var rest = directory.AsSpan(); rest.StartsWith("PK\x01\x02"u8); )
        {
            rest[SystemByte] = Unix;
            var lengths = rest[Lengths..];
            rest = rest[(Header + Read(lengths) + Read(lengths[2..]) + Read(lengths[4..]))..];
        }

        zip.Position = start;
        zip.Write(directory);

        static int Read(Span<byte> field) => BinaryPrimitives.ReadUInt16LittleEndian(field);
    }

    /// <summary>What someone else put in the folder is part of the pack too.</summary>
    private Dictionary<string, Func<byte[]>> Contents(SyncPlan plan)
    {
        Dictionary<string, Func<byte[]>> files = [];
        var removed = plan.Removals.ToHashSet();
        foreach (
            var entry in FolderListing.Read(plan.Folder.Root, path => !IsLitter(path) && plan.Folder.IsOfPack(path))
        )
        {
            var path = Path.GetFullPath(plan.Folder.PathOf(entry.Path));
            if (
                entry.Kind == EntryKind.File
                && plan.Folder.IsOfPack(entry.Path)
                && !removed.Contains(entry.Path)
                && path != target.Root
                && !IsLitter(entry.Path)
            )
            {
                files[entry.Path] = () => entry.Length == 0 ? [] : File.ReadAllBytes(path);
            }
        }

        foreach (var staged in plan.Writes)
        {
            files[staged.Path] = () => File.ReadAllBytes(StagingFolder.PathOf(plan.Folder, staged.Path));
        }

        return files;

        static bool IsLitter(string path) => FileNames.IsLitter(Path.GetFileName(path.AsSpan()));
    }
}
