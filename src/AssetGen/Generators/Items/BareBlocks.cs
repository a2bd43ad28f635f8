using System.Text.Json.Nodes;
using AssetGen.Definitions;

namespace AssetGen.Generators.Items;

/// <summary>Takes out of a bare item's block what no key of its definition asked for.</summary>
internal static class BareBlocks
{
    private const string Material = nameof(Block.Material);

    public static void Strip(JsonObject block, CraftedItem item)
    {
        KeepFor("Material");
        KeepFor("Opacity");
        KeepFor("PhysicalMaterialId", Material);
        KeepFor("Group", Material, nameof(Block.Group));
        KeepFor("BlockParticleSetId", Material, nameof(Block.ParticleSetId));
        KeepFor("BlockSoundSetId", Material, nameof(Block.BlockSoundSetId));
        KeepFor("ParticleColor", nameof(Block.Color), nameof(Block.ParticleColor));
        KeepFor("VariantRotation", nameof(Furniture.Turning));
        KeepFor("Support", nameof(Furniture.Placement));
        if (item.Placed?.GatherType is null)
        {
            KeepFor("Gathering", Material, nameof(Block.GatherType), nameof(Block.ToolTier), nameof(Block.Drops));
        }

        void KeepFor(string gameKey, params string[] ownKeys)
        {
            if (!ownKeys.Any(item.Has))
            {
                block.Remove(gameKey);
            }
        }
    }
}
