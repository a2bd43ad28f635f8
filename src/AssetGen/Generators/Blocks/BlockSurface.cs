using AssetGen.Definitions;

namespace AssetGen.Generators.Blocks;

/// <summary>What follows from a block's material.</summary>
/// <param name="Variant">The mask that suits it.</param>
/// <param name="GatherType">Decides which tools break it.</param>
/// <param name="Sounds">The id of its block sound set.</param>
/// <param name="Debris">The id of its block particle set.</param>
/// <param name="ItemSounds">The id of its sound set in an inventory.</param>
/// <param name="Category">The game's tab for it.</param>
internal sealed record BlockSurface(
    string Variant,
    string GatherType,
    string Sounds,
    string Debris,
    string ItemSounds,
    string Category
)
{
    public const string Rocks = "Rocks";

    public static BlockSurface Of(BlockMaterial material) =>
        material switch
        {
            BlockMaterial.Stone => new("base", Rocks, "Stone", "Stone", "ISS_Blocks_Stone", "Blocks.Rocks"),
            BlockMaterial.Metal => new("metal", Rocks, "Metal", "Metal", "ISS_Items_Metal", "Blocks.Structural"),
            BlockMaterial.Crystal => new("gem", Rocks, "Crystal", "Crystal", "ISS_Items_Gems", "Blocks.Structural"),
            BlockMaterial.Wood => new("base", "Woods", "Wood", "Wood", "ISS_Blocks_Wood", "Blocks.Structural"),
            BlockMaterial.Soil => new("base", "Soils", "Dirt", "Dirt", "ISS_Blocks_Gravel", "Blocks.Soils"),
            _ => new("base", "SoftBlocks", "Cloth", "Dust", "ISS_Blocks_Soft", "Blocks.Deco"),
        };
}
