using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Hosting;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Output;

/// <summary>Compares a pack with a folder and its ledger, and reports all that a write would lose.</summary>
internal sealed class SyncPlanner
{
    private readonly OutputFolder folder;
    private readonly Pack pack;
    private readonly bool force;
    private readonly DiagnosticBag diagnostics;
    private readonly Shares shares;

    private SyncPlanner(Delivery delivery, bool force, DiagnosticBag diagnostics)
    {
        (folder, pack, this.force, this.diagnostics) = (delivery.Folder, delivery.Pack, force, diagnostics);
        shares = new Shares(
            delivery,
            LedgerFile.Read(folder, (position, fault) => ReportUnlessForced(Codes.BadLedger, position, fault))
        );
    }

    public static SyncPlan Plan(Delivery delivery, bool force, DiagnosticBag diagnostics) =>
        new SyncPlanner(delivery, force, diagnostics).Plan(delivery.LastState, delivery.Staged);

    private SyncPlan Plan(ulong? lastState, StagingFolder? staged)
    {
        List<string> gone = [.. shares.Own.Paths.Where(path => pack.Find(path) is null)];
        var formerFolders = gone.SelectMany(FileNames.FoldersOf).ToHashSet(StringComparer.OrdinalIgnoreCase);
        var disk = FolderListing.Read(folder.Root, path =>
            pack.HasFolder(path) || formerFolders.Contains(path) || IsInTheWay(path)
        );
        var isUntouched = lastState is not null && lastState == FolderListing.StateOf(folder, disk);
        var verdicts = new Verdict[disk.Count];
        var memory = new MemoryBudget();
        Work.ForEach(disk.Count, index =>
        {
            var (entry, wanted) = (disk[index], pack.Find(disk[index].Path));
            memory.Run(wanted?.Weight ?? 0, () =>
                verdicts[index] = isUntouched && KeepByLedger(entry, wanted) ? Verdict.Settled : Judge(entry, wanted)
            );
        });

        foreach (var entry in disk.Where((_, index) => verdicts[index].IsTaken))
        {
            shares.Take(entry.Path);
        }

        var settled = disk.Where((_, index) => verdicts[index].IsSettled).Select(entry => entry.Path).ToHashSet();
        return new SyncPlan(
            folder,
            pack,
            shares,
            [
                .. pack.Files.Where(file => !settled.Contains(file.Path)),
                .. verdicts.Select(verdict => verdict.Merged).OfType<PackFile>(),
            ],
            [.. disk.Where((_, index) => verdicts[index].Remove).Select(entry => entry.Path)]
        )
        {
            WholeListing = isUntouched || disk is [] ? disk : null,
            Staged = staged,
            Gone = gone,
        };
    }

    /// <summary>True at or under a path where the pack has a file.</summary>
    private bool IsInTheWay(string path) =>
        FileNames.FoldersOf(path).Prepend(path).Any(outer => pack.FindIgnoringCase(outer) is not null);

    /// <summary>
    /// Where no size or time has changed since the last build, the ledger says what a file holds. One that is to be
    /// replaced or removed is read all the same.
    /// </summary>
    private bool KeepByLedger(DiskEntry entry, PackFile? wanted)
    {
        if (
            entry.Kind != EntryKind.File
            || wanted is null
            || shares.Own.Find(entry.Path)?.Hashes is not [var hash]
            || hash != wanted.Hash
        )
        {
            return false;
        }

        wanted.MarkAsWritten();
        return true;
    }

    private Verdict Judge(DiskEntry entry, PackFile? wanted)
    {
        var owned = shares.Own.Find(entry.Path);
        var isNeeded = pack.HasFolder(entry.Path) || IsInTheWay(entry.Path);
        if (entry.Kind == EntryKind.Link && isNeeded)
        {
            diagnostics.Report(
                Codes.BadTarget,
                folder.PositionOf(entry.Path),
                "this is a link, and a write through it could land outside the folder"
            );
        }

        if (entry.Kind != EntryKind.File || (owned is null && !isNeeded))
        {
            return new Verdict();
        }

        // A pipe has no length either, and reading one would never end.
        var hash = entry.Length == 0 ? PackFile.HashOf([]) : FileHash.Of(folder.PathOf(entry.Path));
        if (wanted?.Hash == hash)
        {
            wanted.MarkAsWritten();
            return Verdict.Settled;
        }

        var isLang = LangPath.Of(entry.Path) is not null && (wanted is not null || !isNeeded);
        if (shares.OtherWriterOf(entry.Path) is { } other)
        {
            return isLang ? JudgeLang(entry, wanted)
                : isNeeded ? JudgeContested(entry, wanted, other)
                : new Verdict();
        }

        if (owned?.Hashes.Contains(hash) != true)
        {
            if (isLang)
            {
                return JudgeLang(entry, wanted);
            }

            var (past, fate) = (
                owned is null ? "did not write this file" : "wrote this file, but it has been changed since",
                wanted is null ? "remove" : "replace"
            );
            ReportUnlessForced(Codes.NotOurs, folder.PositionOf(entry.Path), $"AssetGen {past}, and would {fate} it");
        }

        return new Verdict(Remove: wanted is null);
    }

    private Verdict JudgeContested(DiskEntry entry, PackFile? wanted, string other)
    {
        ReportUnlessForced(
            Codes.NotOurs,
            folder.PositionOf(entry.Path),
            $"{other} wrote this file, and this one would replace it",
            entry.Path == Pack.ManifestPath
                ? "A folder has one manifest: write 'manifest: false' in the other projects, or run again with --force to replace it."
                : "Leave it to one of the projects, or run again with --force to replace it."
        );
        return new Verdict(Remove: wanted is null, IsTaken: true);
    }

    private Verdict JudgeLang(DiskEntry entry, PackFile? wanted)
    {
        var path = entry.Path;
        var content = entry.Length == 0 ? [] : File.ReadAllBytes(folder.PathOf(path));
        HashSet<string> ownKeys =
        [
            .. shares.Own.Find(path)?.Keys.Where(key => shares.OtherWriterOf(path, key) is null) ?? [],
        ];
        var merged = SharedLang.Merge(
            folder.LabelOf(path),
            content,
            wanted,
            ownKeys,
            key => shares.OtherWriterOf(path, key),
            force,
            diagnostics
        );
        return merged switch
        {
            [] when wanted is null => new Verdict(Remove: true),
            _ when merged.AsSpan().SequenceEqual(content) => Verdict.Settled,
            _ => new Verdict(IsSettled: true, Merged: PackFile.Copied(path, merged, folder.LabelOf(path))),
        };
    }

    private void ReportUnlessForced(Code code, SourcePosition position, string message, string? hint = null)
    {
        if (!force)
        {
            diagnostics.Report(code, position, message, hint);
        }
    }

    /// <summary>
    /// What becomes of one entry on disk. Settled: the pack's file at its path needs no plain write. Taken: it was
    /// another project's.
    /// </summary>
    private sealed record Verdict(
        bool IsSettled = false,
        bool Remove = false,
        PackFile? Merged = null,
        bool IsTaken = false
    )
    {
        public static readonly Verdict Settled = new(IsSettled: true);
    }
}
