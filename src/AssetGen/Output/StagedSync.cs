using AssetGen.Formats.Lang;
using AssetGen.Hosting;
using AssetGen.Storage;

namespace AssetGen.Output;

/// <summary>
/// Carries a plan out so that it can be killed at any moment. All content is first written aside, where a full disk
/// harms nothing. Then the ledger claims both the old and the new content, files are renamed into place, each whole
/// or not at all, and the ledger forgets the old.
/// </summary>
internal sealed class StagedSync(SyncPlan plan) : IDisposable
{
    private const string Journal = FileNames.ReservedPrefix + "journal";

    private readonly OutputFolder folder = plan.Folder;
    private readonly bool folderIsNew = !Directory.Exists(plan.Folder.Root);
    private readonly StagingFolder staging = plan.Staged ?? new(plan.Folder);
    private bool isStaged;
    private bool isLeftEmpty;

    public void Stage(Action<int, int>? progress = null)
    {
        WriteFiles(progress);

        var (before, after) = (plan.Shares.Own, LedgerOf(plan));
        var section = LedgerFile.SectionOf(after);
        var (ledger, path) = (plan.Shares.ToBytes(section), folder.PathOf(Ledger.FileName));
        isLeftEmpty = ledger is [];
        isStaged =
            plan.ChangesFiles
            || (
                File.Exists(path)
                    ? isLeftEmpty || !File.ReadAllBytes(path).AsSpan().SequenceEqual(ledger)
                    : !isLeftEmpty
            );
        if (isStaged)
        {
            staging.AddOwn(
                Journal,
                before.Files.Count > 0
                    ? plan.Shares.ToBytes(section, LedgerFile.SectionOf(before.Beyond(after)))
                    : ledger
            );
            staging.AddOwn(Ledger.FileName, ledger);
        }
    }

    public void Commit()
    {
        if (!isStaged)
        {
            return;
        }

        var ledger = folder.PathOf(Ledger.FileName);
        File.Move(Path.Combine(staging.Root, Journal), ledger, overwrite: true);
        foreach (var path in plan.Removals)
        {
            File.Delete(folder.PathOf(path));
        }

        RemoveEmptiedFolders();
        MoveInto(new DirectoryInfo(staging.Root), folder.Root);
        if (!isLeftEmpty)
        {
            File.Move(Path.Combine(staging.Root, Ledger.FileName), ledger, overwrite: true);
        }
        else
        {
            File.Delete(ledger);
        }
    }

    /// <summary>Once it is committed and disposed. Where the plan saw the whole folder, that is not listed again.</summary>
    public ulong? StateAfter() =>
        plan is { WholeListing: { } before, Removals: [] }
            ? FolderListing.StateOf(
                folder,
                before is [] ? staging.Entries : staging.Entries.UnionBy(before, entry => entry.Path)
            )
            : FolderListing.StateOf(folder);

    public void Dispose()
    {
        staging.Delete();
        if (folderIsNew || (isStaged && isLeftEmpty))
        {
            DeleteIfEmpty(folder.Root);
        }
    }

    private static Ledger LedgerOf(SyncPlan plan)
    {
        var ledger = new Ledger(plan.Shares.Own.Signature);
        foreach (var file in plan.Pack.Files)
        {
            if (
                plan.Shares.Own.Find(file.Path) is { Hashes: [var hash] } same
                && (same.Path, hash) == (file.Path, file.Hash)
            )
            {
                ledger.Keep(same);
                continue;
            }

            var keys = LangPath.Of(file.Path) is null ? [] : file.ReadLang().Entries.Select(entry => entry.Key);
            ledger.Add(file.Path, file.Hash, keys);
        }

        return ledger;
    }

    /// <summary>A folder that is new moves whole, which makes a first build a handful of renames.</summary>
    private static void MoveInto(DirectoryInfo source, string target)
    {
        foreach (var entry in source.GetFileSystemInfos().Where(entry => entry.Name != Ledger.FileName))
        {
            var destination = Path.Combine(target, entry.Name);
            if (entry is FileInfo)
            {
                // The plan has made sure that a folder in the file's place holds no files.
                DeleteEmptyTree(destination);
                File.Move(entry.FullName, destination, overwrite: true);
            }
            else if (Directory.Exists(destination))
            {
                MoveInto((DirectoryInfo)entry, destination);
            }
            else
            {
                Directory.Move(entry.FullName, destination);
            }
        }
    }

    private static void DeleteEmptyTree(string path)
    {
        if (Directory.Exists(path))
        {
            Array.ForEach(Directory.GetDirectories(path), DeleteEmptyTree);
            Directory.Delete(path);
        }
    }

    public static void DeleteIfEmpty(string path)
    {
        if (
            new DirectoryInfo(path) is { Exists: true, LinkTarget: null } directory
            && !directory.EnumerateFileSystemInfos().Any()
        )
        {
            directory.Delete();
        }
    }

    private void WriteFiles(Action<int, int>? progress)
    {
        staging.KeepOnly(plan.Writes);
        var (done, count, memory) = (0, plan.Writes.Count, new MemoryBudget());
        Work.ForEach(count, turn =>
        {
            // From both ends, since the system lets one thread at a time add to a folder.
            var file = plan.Writes[turn % 2 == 0 ? turn / 2 : count - 1 - turn / 2];
            memory.Run(file.Weight, () => staging.Add(file));
            progress?.Invoke(Interlocked.Increment(ref done), count);
        });
    }

    /// <summary>Goes by the ledger, not by this build's removals, since a killed build may have made them already.</summary>
    private void RemoveEmptiedFolders()
    {
        var folders = plan.Gone.Concat(plan.Removals).SelectMany(FileNames.FoldersOf).Distinct();
        foreach (var path in folders.OrderByDescending(path => path.Length))
        {
            if (RealPath.IsWithin(folder.PathOf(path), folder.Root))
            {
                DeleteIfEmpty(folder.PathOf(path));
            }
        }
    }
}
