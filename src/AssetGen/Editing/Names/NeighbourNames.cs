using System.Collections.Concurrent;
using System.Text;
using AssetGen.Analysis;
using AssetGen.Formats.Lang;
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

    public Neighbour Neighbour => neighbour;

    /// <summary>From the root of its pack.</summary>
    public SortedNames Paths => field ??= new(neighbour.Paths);

    /// <summary>From <c>Common/</c>, as assets name them.</summary>
    public SortedNames CommonFiles =>
        field ??= new(Paths.StartingWith(AssetFolders.Common).Select(AssetFolders.WithoutCommon));

    public SortedNames TextKeys => field ??= new(neighbour.TextKeys);

    /// <summary>By their whole keys. An index has none, since it keeps only the keys.</summary>
    public Dictionary<string, OutsideText> Texts => field ??= ReadTexts();

    public SortedNames IdsOf(AssetType type, AssetTypes types) =>
        idsByType.GetOrAdd($"{type.Name} {type.Folder}", _ =>
            new(
                Paths
                    .StartingWith(type.Folder)
                    .Where(path => types.Of(path)?.Name == type.Name)
                    .Select(path => Path.GetFileNameWithoutExtension(path))
            )
        );

    private Dictionary<string, OutsideText> ReadTexts()
    {
        Dictionary<string, OutsideText> texts = [];
        foreach (var path in Paths.StartingWith(EnglishFolder))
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
