using AssetGen.Diagnostics;
using AssetGen.Output;
using AssetGen.Packs;
using AssetGen.Storage;

namespace AssetGen.Fixing;

/// <summary>The files of a project or a pack that are its author's to edit, by the paths that findings give.</summary>
internal sealed class EditableFiles(string root)
{
    private readonly ProjectPaths paths = new(root);
    private readonly PackSource? archive = PackSource.IsArchive(root)
        ? PackSource.Open(root, new DiagnosticBag())
        : null;

    /// <summary>For each folder that was looked at, what builds have written into it.</summary>
    private readonly Dictionary<string, Ledger> ledgers = [];

    /// <summary>An archive's changes can be shown, but are never written.</summary>
    public bool IsArchive => archive is not null;

    /// <summary>An editor's text, which is changed in place of what is on disk.</summary>
    public UnsavedFiles Unsaved { get; init; } = UnsavedFiles.None;

    public string FullPathOf(string path) => paths.FullPathOf(path);

    /// <summary>Null where the file cannot be read.</summary>
    public byte[]? Read(string path) =>
        archive is null
            ? new ProjectFolder(root, new DiagnosticBag()) { Unsaved = Unsaved }.Read(path)
            : archive.Read(path);

    /// <summary>Why a file is not to be edited; null where it may be.</summary>
    public string? FindRefusal(string path)
    {
        if (IsArchive)
        {
            return null;
        }

        if (!RealPath.IsWithin(FullPathOf(path), root))
        {
            return $"{path} lies outside this folder";
        }

        return path.StartsWith(ProjectFolder.TakenFolder + "/", StringComparison.Ordinal) || IsGenerated(path)
            ? $"{path} was written by AssetGen, so change its source instead"
            : null;
    }

    private bool IsGenerated(string path) =>
        FileNames.FoldersOf(path).Any(folder => LedgerOf(folder).Find(path[(folder.Length + 1)..]) is not null)
        || LedgerOf("").Find(path) is not null;

    private Ledger LedgerOf(string folder)
    {
        if (!ledgers.TryGetValue(folder, out var ledger))
        {
            var written = LedgerFile.Read(OutputFolder.At(Path.Join(root, folder), root), (_, _) => { });
            ledgers[folder] = ledger = Ledger.Union(signature: null, written);
        }

        return ledger;
    }
}
