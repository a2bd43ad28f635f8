using System.Runtime.CompilerServices;
using AssetGen.Editing.Json;
using AssetGen.Editing.Lang;
using AssetGen.Editing.Names;
using AssetGen.Editing.Ui;
using AssetGen.Editing.Yaml;
using AssetGen.Formats.Lang;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.KeyReference;
using AssetGen.Packs;
using AssetGen.Workspace;

namespace AssetGen.Editing;

/// <summary>
/// Answers an editor's questions about the text at a cursor. Keep one for as long as the editor runs: it remembers
/// what it has listed of each game, mod and snapshot while those objects live. Any thread may ask.
/// </summary>
internal sealed class Assistant
{
    private readonly ConditionalWeakTable<Neighbour, NeighbourNames> neighbours = [];
    private readonly ConditionalWeakTable<Snapshot, KnownNames> snapshots = [];
    private readonly Lazy<KeyDocs> keyDocs = new();

    public CompletionList Complete(Cursor cursor) => Open(cursor)?.Complete() ?? CompletionList.Empty;

    public Hover? Hover(Cursor cursor) => Open(cursor)?.Hover();

    public Place? FindDefinition(Cursor cursor) => Open(cursor)?.FindDefinition();

    public NameAtCursor? FindName(Cursor cursor) => Open(cursor)?.FindName();

    /// <summary>Lists the game and the other mods now, so that the first completion does not wait for that.</summary>
    public void Prepare(Snapshot snapshot) => NamesOf(snapshot).Prepare();

    public KnownNames NamesOf(Snapshot snapshot) => snapshots.GetValue(snapshot, opened => new(opened, NamesOf));

    private NeighbourNames NamesOf(Neighbour neighbour) => neighbours.GetValue(neighbour, other => new(other));

    /// <summary>Null for a file of no format that is served.</summary>
    private FileAssistant? Open(Cursor given)
    {
        var cursor = given with { Offset = Math.Clamp(given.Offset, 0, given.Text.Length) };
        var names = NamesOf(cursor.Snapshot);
        if (cursor.Snapshot.Project is not null && YamlAssistant.Serves(cursor.Path))
        {
            return new YamlAssistant(cursor, names, keyDocs);
        }

        return PackPaths.Of(cursor.Snapshot, cursor.Path) switch
        {
            null => null,
            var path when LangPath.Of(path) is { } place => new LangAssistant(cursor, names, place),
            var path when UiPaths.IsMarkup(path) => new MarkupAssistant(cursor, names, path),
            var path when path == Pack.ManifestPath || names.Analysis.Game.AssetTypes.Of(path) is not null =>
                new JsonAssistant(cursor, names, path),
            _ => null,
        };
    }
}
