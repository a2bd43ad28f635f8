using AssetGen.Diagnostics;
using AssetGen.Output;

namespace AssetGen.Fixing;

/// <summary>
/// Puts a set of changes on disk. All content is first written aside, where a full disk harms nothing. Then each file is
/// renamed into place, so a kill leaves every file either as it was or as it should be.
/// </summary>
internal sealed class ChangeWriter(ChangeSet changes, DiagnosticBag diagnostics)
{
    private const string RunAgain = "Then run the command again.";

    /// <summary>The changes only make sense together, so one file that cannot be changed holds back all.</summary>
    public bool IsAllOrNothing { get; init; }

    /// <summary>Gives the changes that were made.</summary>
    public List<FileChange> Write()
    {
        var files = changes.Changes.ConvertAll(change => (Change: change, File: new WholeFile(PathOf(change))));
        try
        {
            List<(FileChange Change, WholeFile File)> ready = [];
            foreach (var (change, file) in files)
            {
                if (Try(change, () => Stage(change, file)) && IsAsItWasRead(change) && HasNoObstacle(change))
                {
                    ready.Add((change, file));
                }
            }

            return IsAllOrNothing && ready.Count < files.Count ? [] : Commit(ready);
        }
        finally
        {
            files.ForEach(entry => entry.File.Dispose());
        }
    }

    private static void Stage(FileChange change, WholeFile file)
    {
        using var stream = file.Stage();
        stream.Write(change.After);
    }

    private List<FileChange> Commit(List<(FileChange Change, WholeFile File)> ready)
    {
        List<FileChange> written = [];
        foreach (var (change, file) in ready)
        {
            var isReplaced = IsAsItWasRead(change) && Try(change, file.Commit);
            if (isReplaced && Try(change, () => Move(PathOf(change), NewPathOf(change))))
            {
                written.Add(change);
            }
            else if (IsAllOrNothing)
            {
                if (isReplaced)
                {
                    written.Add(change with { NewPath = change.Path });
                }

                written.ForEach(made => Try(made, () => Undo(made)));
                return [];
            }
        }

        return written;
    }

    private void Undo(FileChange change)
    {
        Move(NewPathOf(change), PathOf(change));
        WholeFile.Replace(PathOf(change), change.Before);
    }

    private static void Move(string from, string to)
    {
        if (from != to)
        {
            File.Move(from, to);
        }
    }

    private bool Try(FileChange change, Action step)
    {
        try
        {
            step();
            return true;
        }
        catch (Exception failure) when (PackWriter.IsRefusal(failure))
        {
            return Refuse(
                change.Path,
                failure.Message,
                $"Allow writing to its folder, make room, or close the program that holds it. {RunAgain}"
            );
        }
    }

    private bool IsAsItWasRead(FileChange change)
    {
        if (changes.Files.Read(change.Path) is { } present && present.SequenceEqual(change.Before))
        {
            return true;
        }

        diagnostics.Report(
            Codes.ChangedSinceRead,
            SourcePosition.Of(change.Path),
            "the file changed after it was read, so it is left alone"
        );
        return false;
    }

    /// <summary>Unix lets a rename replace a read-only file, so its mark has to be honoured here.</summary>
    private bool HasNoObstacle(FileChange change)
    {
        if (new FileInfo(PathOf(change)).IsReadOnly)
        {
            return Refuse(change.Path, "the file is read-only, so it is left alone", $"Make it writable. {RunAgain}");
        }

        // Where the file system ignores case, a new spelling of the same name finds the file itself.
        var isNewName = !change.NewPath.Equals(change.Path, StringComparison.OrdinalIgnoreCase);
        if (isNewName && Path.Exists(NewPathOf(change)))
        {
            return Refuse(change.NewPath, $"this is in the way of {change.Path}", $"Move it away. {RunAgain}");
        }

        return true;
    }

    private bool Refuse(string path, string message, string hint)
    {
        diagnostics.Report(Codes.Unwritable, SourcePosition.Of(path), message, hint);
        return false;
    }

    private string PathOf(FileChange change) => changes.Files.FullPathOf(change.Path);

    private string NewPathOf(FileChange change) =>
        change.NewPath == change.Path
            ? PathOf(change)
            : Path.Join(Path.GetDirectoryName(PathOf(change)), Path.GetFileName(change.NewPath));
}
