namespace AssetGen.Packs;

/// <summary>A pack's own assets by their type and id, which the game looks up whatever the case. The first of an id counts.</summary>
internal sealed class AssetIds
{
    private readonly Dictionary<string, Dictionary<string, Asset>> types = [];

    public void Add(Asset asset)
    {
        if (!types.TryGetValue(asset.Type.Name, out var ids))
        {
            types[asset.Type.Name] = ids = new(StringComparer.OrdinalIgnoreCase);
        }

        ids.TryAdd(asset.Id, asset);
    }

    public IReadOnlyCollection<Asset> Of(string type) => types.TryGetValue(type, out var ids) ? ids.Values : [];

    public Asset? FindOfAnyType(string id) =>
        types.Values.Select(ids => ids.GetValueOrDefault(id)).FirstOrDefault(asset => asset is not null);

    public Asset? Find(string type, string id) => types.GetValueOrDefault(type)?.GetValueOrDefault(id);
}
