using System.Globalization;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Game.Kinds;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.World;

/// <summary>
/// Scatters a block over the surface, as a cover of each biome in some zones. The game rolls a cover's chance once for
/// each column, and a later cover replaces an earlier one, so the biome's own grass takes nothing from the count.
/// </summary>
internal static class CoverGenerator
{
    private const double ColumnsInChunk = 32 * 32;
    private const double CommonInChunk = 8;
    private const int TopLevel = 319;

    /// <summary><paramref name="block"/> is the item's own block, or one of its states.</summary>
    public static void Generate(GeneratorContext context, Definition owner, WildGrowth? wild, string item, string block)
    {
        if (wild is null)
        {
            return;
        }

        // A zone that is given and faulty has been reported already.
        if (wild.FindGiven(nameof(wild.Zones)) is null or { Value: Array { Length: 0 } })
        {
            context.Diagnostics.Report(Codes.NowhereToGrow, wild.Position, $"'{owner.Id}' has no zone to grow in");
            return;
        }

        var parts = context.Game.PlantParts;
        var cover = Map(
            ("Type", "BiomeCover"),
            ("Entries", List(Map(("Block", block), ("Weight", 1)))),
            ("Chance", CommonInChunk / Math.Pow(4, (int)wild.Rarity) / ColumnsInChunk),
            // The bed of the sea is surface too, and the game would plant it.
            (
                "HeightMask",
                Map(("Min", int.Parse(parts["dryLevel"], CultureInfo.InvariantCulture)), ("Max", TopLevel))
            ),
            ("ParentMask", Map(("Include", Map(("Blocks", ListOrNull(parts.List("ground")))))))
        );
        WorldModifier.Add(
            context,
            $"{context.ModId}_Wild_{item}",
            wild.Zones,
            [cover],
            owner.Without(nameof(owner.Set))
        );
    }
}
