using AssetGen.Definitions;
using AssetGen.Generators.Economy;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Materials;

internal static class OreBlockGenerator
{
    private static readonly Phrase[] RockNames = Array.ConvertAll(Enum.GetNames<Rock>(), rock =>
        Phrase.BaseName(null, rock)
    );

    public static void Generate(GeneratorContext context, MaterialIds ids, MaterialFamily family, string? oreTexture)
    {
        if (family.Blocks is not { } blocks)
        {
            return;
        }

        var model = OreGenerator.Style.UseModel(
            context,
            blocks.Model is null ? family.Ore ?? (TintedItem)blocks : blocks,
            "_Block"
        );
        var texture =
            oreTexture is not null && LooksLike(blocks, family.Ore)
                ? OreGenerator.Style.NamedTexture(blocks) ?? oreTexture
                : OreGenerator.Style.AddTexture(context, blocks, oreTexture is null ? blocks.Id : $"{blocks.Id}_Block");
        var (baseName, particleColor) = (ItemDraft.BaseNameOf(blocks), Rgb.Parse(blocks.Color).ToString());
        foreach (var rock in blocks.Rocks.Distinct())
        {
            var drops =
                blocks.Has(nameof(blocks.Drops)) ? blocks.Drops
                : family.Ore is { } ore ? [ids.IdOf(ore), HostRocks.CobbleOf(rock)]
                : null;
            var block = Map(
                ("Material", "Solid"),
                ("DrawType", "CubeWithModel"),
                ("Group", "Stone"),
                ("Textures", List(HostRocks.TexturesOf(rock))),
                ("CustomModel", model),
                ("CustomModelTexture", ItemParts.ModelTexture(texture)),
                ("RandomRotation", "YawStep90"),
                (
                    "Gathering",
                    ItemParts.Breaking("Rocks", drops is null ? null : DropGenerator.Inline([.. drops], context))
                ),
                ("BlockParticleSetId", "Stone"),
                ("ParticleColor", particleColor),
                ("BlockSoundSetId", "Ore")
            );
            var name = Phrase.Pattern("oreBlock.name", "{0} Ore - {1}", baseName, RockNames[(int)rock]);
            new ItemDraft(
                blocks,
                ids.PathOf(blocks, rock),
                name,
                ItemParts.Block(block, ItemParts.Tags("Ore", blocks.Id))
            )
            {
                Category = "Blocks.Ores",
                OwnTabs = ["OreBlocks", "Ore_Blocks", "Ores", "Ore", "Metals"],
            }.AddTo(context);
        }
    }

    /// <summary>Blocks show their ore's texture, unless they ask for a look of their own.</summary>
    private static bool LooksLike(OreBlock blocks, Ore? ore) =>
        ore is not null
        && blocks.TextureOut is null
        && (blocks.Mask ?? ore.Mask, blocks.Variant ?? ore.Variant) == (ore.Mask, ore.Variant)
        && (Rgb.Parse(blocks.Color), blocks.Tint) == (Rgb.Parse(ore.Color), ore.Tint);
}
