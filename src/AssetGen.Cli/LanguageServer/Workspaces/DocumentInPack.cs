using AssetGen.Cli.LanguageServer.Documents;
using AssetGen.Cli.LanguageServer.Protocol;
using AssetGen.Editing;
using AssetGen.Workspace;

namespace AssetGen.Cli.LanguageServer.Workspaces;

/// <summary>An open document with its root, as both were when a request came in.</summary>
/// <param name="Document">The document.</param>
/// <param name="Path">Its path from the root. For a foreign file, this is its path in its own pack.</param>
/// <param name="Pack">Its root.</param>
/// <param name="State">That root's documents.</param>
internal sealed record DocumentInPack(Document Document, string Path, ServedPack Pack, PackState State)
{
    /// <summary>Whether it is the game's or another mod's, and so can be explored but not fixed or renamed.</summary>
    public bool IsForeign { get; init; }

    public Cursor CursorAt(Position position, Snapshot snapshot) =>
        new(
            snapshot,
            IsForeign ? FolderOfOwnFiles(snapshot) + Path : Path,
            Document.Source.Text,
            Document.OffsetOf(position)
        );

    /// <summary>A foreign file is read as if it lay among the root's hand-written files.</summary>
    private static string FolderOfOwnFiles(Snapshot snapshot) =>
        snapshot.Project is not null ? "overlay/"
        : snapshot.Analysis.Files is [var file, ..] ? file.SourcePath[..^file.Path.Length]
        : "";
}
