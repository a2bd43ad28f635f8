namespace AssetGen.Definitions;

internal static partial class Kinds
{
    static partial void AddContentKinds(List<Kind> kinds) =>
        kinds.AddRange(
            new("veins", typeof(Vein)),
            new("positions", typeof(PositionProvider)),
            new("gear", typeof(Gear)),
            new("items", typeof(Item)),
            new("blocks", typeof(Block)),
            new("palettes", typeof(Palette)),
            new("benches", typeof(Bench)),
            new("qualities", typeof(Quality)),
            new("drops", typeof(DropList)),
            new("shops", typeof(Shop)),
            new("sounds", typeof(Sound)),
            new("particles", typeof(ParticleSystem)),
            new("effects", typeof(Effect)),
            new("damageNumbers", typeof(DamageNumber)),
            new("tags", typeof(Tag))
        );
}
