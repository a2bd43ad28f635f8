using AssetGen.Definitions;
using AssetGen.Game.Kinds;

namespace AssetGen.Generators.Blocks;

/// <summary>The resource types by which the game's recipes and furnaces know wood.</summary>
internal static class Wood
{
    public static string[] AsFuel(KindContext context) => context.Game.Parts.List("wood.fuel");

    /// <summary>
    /// On a crate or a sign, the material only picks the sounds and the tool. A wooden block counts as wood where it
    /// is a log, or planks, or what doors and furniture are built from.
    /// </summary>
    public static string[] TypesOf(KindContext context, Block block)
    {
        if (block.Material != BlockMaterial.Wood)
        {
            return [];
        }

        if (block.Variant == "log")
        {
            return context.Game.Parts.List("wood.log");
        }

        var isBuiltWith = block.Furniture is not [] || block.Shapes.Any(shape => shape >= BlockShape.Fence);
        return block.Variant == "planks" || isBuiltWith ? context.Game.Parts.List("wood.planks") : [];
    }
}
