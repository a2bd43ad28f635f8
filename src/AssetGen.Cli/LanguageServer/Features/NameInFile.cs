using AssetGen.Analysis;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Cli.LanguageServer.Workspaces;
using AssetGen.Editing;
using AssetGen.Game;
using AssetGen.Workspace;

namespace AssetGen.Cli.LanguageServer.Features;

/// <summary>The id, file or text that a request for references or a rename is about.</summary>
/// <param name="Name">An id, a text's whole key, or a file's path from the pack's root.</param>
/// <param name="Type">A type of asset or one of <see cref="NameTypes"/>; null where it is not known.</param>
/// <param name="Range">Where it is written. It is empty for the name of the file itself.</param>
internal sealed record NameInFile(string Name, string? Type, LspRange Range)
{
    /// <summary>
    /// An asset's id is its file's name and is written nowhere in it, so a cursor outside any string means the file. Null
    /// where the cursor means nothing.
    /// </summary>
    public static NameInFile? Find(DocumentInPack file, Position position, Snapshot snapshot)
    {
        var cursor = file.CursorAt(position, snapshot);
        if (file.Pack.Assistant.FindName(cursor) is var (subject, range))
        {
            var type = subject.Type == NameTypes.Unknown ? null : subject.Type;
            return new(subject.Name, type, file.Document.RangeOf(range.Start, range.End));
        }

        if (IsInString(cursor) || PackPaths.Of(snapshot, cursor.Path) is not { } path)
        {
            return null;
        }

        return snapshot.Analysis.Game.AssetTypes.Of(path) is { } asset
            ? new(Path.GetFileNameWithoutExtension(path), asset.Name, new(position, position))
            : new(path, NameTypes.File, new(position, position));
    }

    private static bool IsInString(Cursor cursor)
    {
        var before = cursor.Text.AsSpan(0, cursor.Offset);
        var line = before[(before.LastIndexOfAny('\r', '\n') + 1)..];
        return (line.Count('"') - line.Count("\\\"")) % 2 == 1 || cursor.Text.AsSpan(cursor.Offset).StartsWith('"');
    }
}
