using System.Collections.Concurrent;
using System.Text;
using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Formats.Ui;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Editing.Names;

/// <summary>An English text of the game or of another mod, and the file that has it.</summary>
internal sealed record OutsideText(string Path, LangEntry Entry);

/// <summary>The names in the game or in another mod, listed once however many snapshots lean on it. Any thread may ask.</summary>
internal sealed class NeighbourNames(Neighbour neighbour)
{
    private const string EnglishFolder = $"Server/Languages/{PackTexts.English}/";

    private readonly ConcurrentDictionary<string, SortedNames> idsByType = [];
    private readonly ConcurrentDictionary<string, UiDocument?> documents = [];
    private List<ExportedName>? exports;

    public Neighbour Neighbour => neighbour;

    /// <summary>From <c>Common/</c>, as assets name them.</summary>
    public SortedNames CommonFiles =>
        field ??= new(neighbour.Paths.Under(AssetFolders.Common).Select(AssetFolders.WithoutCommon));

    public SortedNames TextKeys => field ??= new(neighbour.TextKeys);

    /// <summary>By their whole keys. An index has none, since it keeps only the keys.</summary>
    public Dictionary<string, OutsideText> Texts => field ??= ReadTexts();

    public SortedNames IdsOf(AssetType type, AssetTypes types) =>
        idsByType.GetOrAdd($"{type.Name} {type.Folder}", _ =>
            new(
                neighbour
                    .Paths.Under(type.Folder)
                    .Where(path => types.Of(path)?.Name == type.Name)
                    .Select(path => Path.GetFileNameWithoutExtension(path))
            )
        );

    public List<ExportedName> ExportsFor(PackAnalysis analysis) => exports ??= NodeExports.Of(neighbour, analysis);

    /// <summary>Null for an index, and for a file that cannot be read.</summary>
    public UiDocument? OpenDocument(string path) =>
        documents.GetOrAdd(path, _ =>
            neighbour.Read(path) is { } content
                ? new(path, UiParser.ReadDespiteFaults(SourceFile.Decode(path, content)))
                : null
        );

    private Dictionary<string, OutsideText> ReadTexts()
    {
        Dictionary<string, OutsideText> texts = [];
        foreach (var path in neighbour.Paths.Under(EnglishFolder).Order(StringComparer.Ordinal))
        {
            if (LangPath.Of(path) is { } place && neighbour.Read(path) is { } content)
            {
                foreach (var entry in LangFile.Parse(Encoding.UTF8.GetString(content)).Entries)
                {
                    texts.TryAdd(place.Prefix + entry.Key, new(path, entry));
                }
            }
        }

        return texts;
    }
}
