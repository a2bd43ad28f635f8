using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Game.Content;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Economy;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using AssetGen.Generators.Values;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Materials;

internal static class OreBlockGenerator
{
    private static readonly Phrase[] RockNames = Array.ConvertAll(Enum.GetNames<Rock>(), rock =>
        Phrase.BaseName(null, rock)
    );

    public static void Generate(KindContext context, MaterialIds ids, MaterialFamily family, string? oreTexture)
    {
        if (family.Blocks is not { } blocks)
        {
            if (family.Metal is { } metal)
            {
                context.Diagnostics.ReportIdle(metal, "on a metal without ore blocks", nameof(metal.ToolTier));
            }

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
        var surface = context.Game.Surfaces["Ore"];
        foreach (var rock in blocks.Rocks.Distinct())
        {
            var host = context.Game.Rocks[rock.ToString()];
            var drops =
                blocks.Has(nameof(blocks.Drops)) ? blocks.Drops
                : family.Ore is { } ore ? [ids.IdOf(ore), host.Cobble]
                : null;
            var block = Map(
                ("Material", "Solid"),
                ("DrawType", "CubeWithModel"),
                ("Group", context.Game.Parts["rock.group"]),
                ("Textures", List(FacesOf(host))),
                ("CustomModel", model),
                ("CustomModelTexture", ItemParts.ModelTexture(texture)),
                ("RandomRotation", "YawStep90"),
                (
                    "Gathering",
                    ItemParts.Breaking(
                        surface.GatherType,
                        drops is null ? null : DropGenerator.Inline([.. drops], context),
                        blocks.ToolTier
                    )
                ),
                ("BlockParticleSetId", surface.Debris),
                ("ParticleColor", particleColor),
                ("BlockSoundSetId", surface.Sounds),
                ("PhysicalMaterialId", surface.Acoustics)
            );
            var name = Phrase.Pattern("oreBlock.name", "{0} Ore - {1}", baseName, RockNames[(int)rock]);
            new ItemDraft(
                blocks,
                ids.PathOf(blocks, rock),
                name,
                ItemParts.Block(
                    context.Game.Parts,
                    block,
                    ItemParts.Tags(context.Game.Parts["ore.tag"], blocks.Id),
                    surface.ItemSounds
                )
            )
            {
                Category = surface.Tab,
                OwnTabs = ["OreBlocks", "Ore_Blocks", "Ores", "Ore", "Metals"],
            }.AddTo(context);
        }
    }

    private static JsonObject FacesOf(HostRock rock) =>
        rock.Ends is null
            ? Map(("All", rock.Texture), ("Weight", 1))
            : Map(("Sides", rock.Texture), ("UpDown", rock.Ends), ("Weight", 1));

    /// <summary>Blocks show their ore's texture, unless they ask for a look of their own.</summary>
    private static bool LooksLike(OreBlock blocks, Ore? ore) =>
        ore is not null
        && blocks.TextureOut is null
        && (blocks.Mask ?? ore.Mask, blocks.Variant ?? ore.Variant) == (ore.Mask, ore.Variant)
        && (Rgb.Parse(blocks.Color), blocks.Tint) == (Rgb.Parse(ore.Color), ore.Tint);
}
