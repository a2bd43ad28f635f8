using System.Collections.Concurrent;
using AssetGen.Game;

namespace AssetGen.Packs;

/// <summary>
/// The assets of the game and of other mods, by their type and id. A type is listed when it is first asked for, and
/// the first asset of an id counts. Any thread may ask.
/// </summary>
internal sealed class OutsideAssets(IReadOnlyList<Neighbour> neighbours, AssetTypes types)
{
    private readonly ConcurrentDictionary<string, Dictionary<string, Asset>> listed = [];

    public IEnumerable<Asset> All =>
        neighbours
            .SelectMany(neighbour => neighbour.Paths.Folders)
            .SelectMany(types.Around)
            .Select(type => type.Name)
            .Distinct()
            .SelectMany(Of);

    /// <summary>The game outlives a pack's analysis, and the next one may have another target.</summary>
    public bool IsSortedBy(AssetTypes other) => types.SortsFilesLike(other);

    public IReadOnlyCollection<Asset> Of(string type) => IdsOf(type).Values;

    public Asset? Find(string type, string id) => IdsOf(type).GetValueOrDefault(id);

    private Dictionary<string, Asset> IdsOf(string type) =>
        listed.TryGetValue(type, out var ids) ? ids : listed.GetOrAdd(type, List(type));

    private Dictionary<string, Asset> List(string name)
    {
        Dictionary<string, Asset> ids = new(StringComparer.OrdinalIgnoreCase);
        if (types.Named(name) is not { } type)
        {
            return ids;
        }

        foreach (var neighbour in neighbours)
        {
            foreach (var path in neighbour.Paths.Under(type.Folder))
            {
                // One type's folder may lie inside another's.
                if (types.Of(path) == type)
                {
                    var asset = new Asset(type, path, neighbour);
                    ids.TryAdd(asset.Id, asset);
                }
            }
        }

        return ids;
    }
}
