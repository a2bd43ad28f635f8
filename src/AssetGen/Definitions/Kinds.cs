namespace AssetGen.Definitions;

/// <summary>A top-level key whose value is a map from id to options.</summary>
internal sealed record Kind(string Key, Type Type);

internal static class Kinds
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
        new("veins", typeof(Vein)),
        new("positions", typeof(PositionProvider)),
        new("gear", typeof(Gear)),
        new("items", typeof(Item)),
        new("changes", typeof(ItemChange)),
        new("blocks", typeof(Block)),
        new("hitboxes", typeof(Hitbox)),
        new("furniture", typeof(Furniture)),
        new("foods", typeof(Food)),
        new("crops", typeof(Crop)),
        new("plants", typeof(Plant)),
        new("creatures", typeof(Creature)),
        new("palettes", typeof(Palette)),
        new("blockSets", typeof(BlockSet)),
        new("benches", typeof(Bench)),
        new("qualities", typeof(Quality)),
        new("drops", typeof(DropList)),
        new("shops", typeof(Shop)),
        new("sounds", typeof(Sound)),
        new("particles", typeof(ParticleSystem)),
        new("effects", typeof(Effect)),
        new("damageNumbers", typeof(DamageNumber)),
        new("tags", typeof(Tag)),
        new("commands", typeof(PluginCommand)),
        new("permissions", typeof(PermissionNode)),
        new("groups", typeof(PermissionGroup)),
        new("listeners", typeof(Listener)),
        new("nameplates", typeof(Nameplate)),
    ];

    public static Kind? Find(string key) =>
        All.FirstOrDefault(kind => kind.Key.Equals(key, StringComparison.OrdinalIgnoreCase));
}
