using AssetGen.Diagnostics;
using AssetGen.Storage;

namespace AssetGen.Fixing;

/// <summary>A file that is to change.</summary>
/// <param name="Path">As findings name it.</param>
/// <param name="Before">Its content when it was read.</param>
/// <param name="After">What it is to hold.</param>
internal sealed record FileChange(string Path, byte[] Before, byte[] After)
{
    /// <summary>Differs from <see cref="Path"/> for a file that is renamed.</summary>
    public string NewPath { get; init; } = Path;
}

/// <summary>Changes to an author's files that are not yet on disk. Each step gives a new set, so one can be tried and dropped.</summary>
internal sealed class ChangeSet
{
    private readonly SortedDictionary<string, FileChange> byNewPath = new(StringComparer.Ordinal);

    public ChangeSet(EditableFiles files) => Files = files;

    private ChangeSet(ChangeSet earlier)
    {
        Files = earlier.Files;
        byNewPath = new(earlier.byNewPath, StringComparer.Ordinal);
    }

    public EditableFiles Files { get; }

    /// <summary>In the order of their paths.</summary>
    public List<FileChange> Changes =>
        [
            .. byNewPath.Values.Where(change =>
                change.NewPath != change.Path || !change.Before.SequenceEqual(change.After)
            ),
        ];

    /// <summary>The changes as a workspace takes them, to check the pack as it would be.</summary>
    public UnsavedFiles AsUnsaved()
    {
        var contents = byNewPath.Values.ToDictionary(change => change.Path, _ => (byte[]?)null);
        foreach (var change in byNewPath.Values)
        {
            contents[change.NewPath] = change.After;
        }

        return Files.Unsaved.With(contents);
    }

    /// <summary>
    /// The edits must not overlap, but one may be given twice. Null where a file no longer holds the text that its edits
    /// were made for, or cannot take them in its encoding.
    /// </summary>
    public ChangeSet? With(IEnumerable<TextEdit> edits)
    {
        var next = new ChangeSet(this);
        foreach (var ofFile in edits.GroupBy(edit => edit.File.Path))
        {
            if (Find(ofFile.Key) is not { } change || TextSplicer.Apply(change.After, [.. ofFile]) is not { } content)
            {
                return null;
            }

            next.byNewPath[ofFile.Key] = change with { After = content };
        }

        return next;
    }

    /// <summary>Null where the file cannot be read.</summary>
    public ChangeSet? WithMove(string path, string newPath)
    {
        if (Find(path) is not { } change)
        {
            return null;
        }

        var next = new ChangeSet(this);
        next.byNewPath.Remove(path);
        next.byNewPath[newPath] = change with { NewPath = newPath };
        return next;
    }

    /// <summary>A file's text as it would be; null where it cannot be read.</summary>
    public SourceFile? ReadText(string path) => Find(path) is { } change ? SourceFile.Decode(path, change.After) : null;

    private FileChange? Find(string path) =>
        byNewPath.GetValueOrDefault(path) ?? (Files.Read(path) is { } saved ? new(path, saved, saved) : null);
}
