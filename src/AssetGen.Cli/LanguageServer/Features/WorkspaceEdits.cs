using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Cli.LanguageServer.Workspaces;
using AssetGen.Diagnostics;
using AssetGen.Fixing;

namespace AssetGen.Cli.LanguageServer.Features;

/// <summary>Turns fixes and renames into edits that the editor makes, so that its user can undo them.</summary>
internal sealed class WorkspaceEdits(PackState state, ClientCapabilities client)
{
    /// <summary>Null where the editor can make nothing of it, as with the removal of a byte-order mark that it hides.</summary>
    public WorkspaceEdit? Of(IEnumerable<TextEdit> edits) => Combine(edits, []);

    /// <summary>Null where no text changes and no file moves.</summary>
    public WorkspaceEdit? Of(ChangeSet changes)
    {
        List<RenameFile> moves =
        [
            .. changes
                .Changes.Where(change => change.NewPath != change.Path)
                .Select(change => new RenameFile(state.UriOf(change.Path), state.UriOfNew(change.NewPath))),
        ];
        return moves is [] || client.RenamesFiles
            ? Combine(changes.Changes.SelectMany(EditsOf), moves)
            : throw new RequestException("This editor cannot rename files. Run 'assetgen rename' in a terminal.");
    }

    /// <summary>Small edits leave the editor's cursor, marks and folds in place, so each changed line gets its own where it can.</summary>
    private static IEnumerable<TextEdit> EditsOf(FileChange change)
    {
        var before = SourceFile.Decode(change.Path, change.Before);
        var after = TextDecoding.Decode(change.After);
        var (oldParts, newParts) = (before.Text.Split('\n'), after.Split('\n'));
        if (oldParts.Length != newParts.Length)
        {
            (oldParts, newParts) = ([before.Text], [after]);
        }

        var offset = 0;
        foreach (var (old, fresh) in oldParts.Zip(newParts))
        {
            if (old != fresh)
            {
                var (head, tail) = CommonEnds(old, fresh);
                yield return TextEdit.Between(before, offset + head, offset + old.Length - tail, fresh[head..^tail]);
            }

            offset += old.Length + 1;
        }
    }

    /// <summary>The lengths of the common start and the common end, neither of which splits a surrogate pair or a CRLF.</summary>
    private static (int Head, int Tail) CommonEnds(string old, string fresh)
    {
        var head = old.AsSpan().CommonPrefixLength(fresh);
        head -= head > 0 && (old[head - 1] == '\r' || char.IsHighSurrogate(old[head - 1])) ? 1 : 0;
        var tail = 0;
        while (tail < Math.Min(old.Length, fresh.Length) - head && old[^(tail + 1)] == fresh[^(tail + 1)])
        {
            tail++;
        }

        tail -= tail > 0 && (old[^tail] == '\n' || char.IsLowSurrogate(old[^tail])) ? 1 : 0;
        return (head, tail);
    }

    /// <summary>A file is edited under its old name, and moved afterwards.</summary>
    private WorkspaceEdit? Combine(IEnumerable<TextEdit> edits, List<RenameFile> moves)
    {
        List<DocumentEdit> files =
        [
            .. edits
                .GroupBy(edit => edit.File.Path, edit => new LspEdit(state.RangeOf(edit.Start, edit.End), edit.NewText))
                .Select(file => new DocumentEdit(
                    new(state.UriOf(file.Key), state.Documents.GetValueOrDefault(file.Key)?.Version),
                    [.. file.Where(edit => edit.NewText != "" || edit.Range.Start != edit.Range.End)]
                ))
                .Where(file => file.Edits is not []),
        ];
        return files is [] && moves is [] ? null
            : client.TakesDocumentChanges ? new(DocumentChanges: [.. files, .. moves])
            : new(files.ToDictionary(file => file.TextDocument.Uri, file => file.Edits));
    }
}
