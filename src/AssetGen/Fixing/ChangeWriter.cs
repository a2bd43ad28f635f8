using AssetGen.Diagnostics;
using AssetGen.Output;

namespace AssetGen.Fixing;

/// <summary>
/// Puts a set of changes on disk. All content is first written aside, where a full disk harms nothing. Then each file is
/// renamed into place, so a kill leaves every file either as it was or as it should be.
/// </summary>
internal sealed class ChangeWriter(ChangeSet changes, DiagnosticBag diagnostics)
{
    /// <summary>The changes only make sense together, so one file that cannot be changed holds back all.</summary>
    public bool IsAllOrNothing { get; init; }

    /// <summary>Gives the changes that were made.</summary>
    public List<FileChange> Write()
    {
        List<(FileChange Change, WholeFile File)> staged = [];
        List<FileChange> written = [];
        try
        {
            foreach (var change in changes.Changes)
            {
                var file = new WholeFile(changes.Files.FullPathOf(change.Path));
                staged.Add((change, file));
                using var stream = file.Stage();
                stream.Write(change.After);
            }

            if (IsAllOrNothing && !AreAllAsTheyWereRead())
            {
                return written;
            }

            foreach (var (change, file) in staged)
            {
                if (IsAsItWasRead(change))
                {
                    file.Commit();
                    Move(change);
                    written.Add(change);
                }
            }
        }
        catch (Exception failure) when (PackWriter.IsRefusal(failure))
        {
            diagnostics.Report(Codes.Unwritable, SourcePosition.Of(staged[^1].Change.Path), failure.Message);
        }
        finally
        {
            staged.ForEach(entry => entry.File.Dispose());
        }

        return written;
    }

    /// <summary>Every file is looked at, so that each one that changed is named.</summary>
    private bool AreAllAsTheyWereRead()
    {
        var areAllUnchanged = true;
        foreach (var change in changes.Changes)
        {
            areAllUnchanged &= IsAsItWasRead(change);
        }

        return areAllUnchanged;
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

    private void Move(FileChange change)
    {
        if (change.NewPath != change.Path)
        {
            var from = changes.Files.FullPathOf(change.Path);
            File.Move(from, Path.Join(Path.GetDirectoryName(from), Path.GetFileName(change.NewPath)));
        }
    }
}
