namespace AssetGen.Definitions;

/// <summary>A top-level key whose value is a map from id to options.</summary>
internal sealed record Kind(string Key, Type Type);

internal static partial class Kinds
{
    public static IReadOnlyList<Kind> All { get; } =
    [
        new("metals", typeof(Metal)),
        new("ores", typeof(Ore)),
        new("oreBlocks", typeof(OreBlock)),
        new("ingots", typeof(Ingot)),
        new("dusts", typeof(Dust)),
        new("alloys", typeof(Alloy)),
        new("gems", typeof(Gem)),
        new("recipes", typeof(Recipe)),
        new("resourceTypes", typeof(ResourceType)),
        new("textures", typeof(Texture)),
        .. LaterKinds(),
    ];

    private static List<Kind> LaterKinds()
    {
        List<Kind> kinds = [];
        AddContentKinds(kinds);
        AddPluginKinds(kinds);
        return kinds;
    }

    static partial void AddContentKinds(List<Kind> kinds);

    static partial void AddPluginKinds(List<Kind> kinds);

    public static Kind? Find(string key) =>
        All.FirstOrDefault(kind => kind.Key.Equals(key, StringComparison.OrdinalIgnoreCase));
}
