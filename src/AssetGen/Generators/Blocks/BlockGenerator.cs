using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Game.Content;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Furnishing;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using AssetGen.Generators.Values;
using AssetGen.Imaging;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Blocks;

internal static class BlockGenerator
{
    public static void Generate(KindContext context, Block block) =>
        Generate(context, block, $"Blocks/{block.Id}", ItemDraft.BaseNameOf(block));

    /// <summary>The last part of <paramref name="path"/> is the id of the block's item.</summary>
    public static void Generate(KindContext context, Block block, string path, Phrase name, string? set = null) =>
        context.MakeItem(block, Path.GetFileName(path), context =>
            Add(context, block.WithPlaceholdersFilled(), path, name, set)
        );

    public static ArtStyle StyleOf(BlockMaterial material) =>
        new("block", "", VariantOf(material), "Resources/Blocks", "Blocks");

    public static BlockSurface SurfaceOf(KindContext context, Block block) =>
        context.Game.Surfaces[block.Material.ToString()];

    public static JsonObject TypeOf(KindContext context, Block block, string id, ArtStyle style, BlockSurface surface)
    {
        var type = LookOf(context, BlockDetails.WithTexture(block), id, style);
        var (isOwnSurface, isChild) = (block.Writes(nameof(block.Material)), block.ParentId is not null);
        var light = block.Light is null
            ? null
            : Map(("Color", Rgb.Parse(block.Light).ToString()), ("Radius", isChild ? null : 0));
        type.Patch(
            Map(
                ("Material", isChild ? null : "Solid"),
                ("Group", isOwnSurface ? block.Material.ToString() : null),
                ("Gathering", BlockGathering.Of(context, block, id, surface)),
                ("BlockParticleSetId", isOwnSurface ? surface.Debris : null),
                ("ParticleColor", block.Writes(nameof(block.Color)) ? Rgb.Parse(block.Color).ToString() : null),
                ("BlockSoundSetId", isOwnSurface ? surface.Sounds : null),
                ("PhysicalMaterialId", isOwnSurface ? surface.Acoustics : null),
                ("Light", light),
                (
                    "HitboxType",
                    block.Hitbox is { } hitbox ? HitboxGenerator.Use(context, block, hitbox, id, type) : null
                )
            )
        );
        return BlockDetails.Apply(context, block, style, type);
    }

    public static void AddPacking(KindContext context, Block block, string id)
    {
        var workbench = DerivedRecipe.AtWorkbench(context);
        if (block.Stores is { } stored)
        {
            DerivedRecipe.Add(context, block, $"{id}_Pack", workbench with { Input = [stored] }, id);
            DerivedRecipe.Add(context, block, $"{id}_Unpack", workbench with { Input = [$"1x {id}"] }, stored);
        }
    }

    /// <summary>The built-in mask that suits a material.</summary>
    private static string VariantOf(BlockMaterial material) =>
        material switch
        {
            BlockMaterial.Metal => "metal",
            BlockMaterial.Crystal => "gem",
            _ => "base",
        };

    private static void Add(KindContext context, Block block, string path, Phrase name, string? set)
    {
        var (id, surface) = (Path.GetFileName(path), SurfaceOf(context, block));
        var type = TypeOf(context, block, id, StyleOf(block.Material), surface);
        var hasFamily = block.Shapes is not [] || block.Furniture is not [];
        var draft = new ItemDraft(block, path, name, Map(("BlockType", type), ("Set", set ?? (hasFamily ? id : null))))
        {
            Usual = ItemParts.Block(
                context.Game.Parts,
                null,
                ItemParts.Tags(block.Material.ToString()),
                surface.ItemSounds
            ),
            Category = surface.Tab,
            OwnTabs = ["Blocks", "Block"],
            ResourceTypes = Wood.TypesOf(context, block),
            Recipe = DerivedRecipe.AtWorkbench(context),
        };
        if (hasFamily)
        {
            new BlockFamily(context, block, draft).Generate();
        }

        draft.AddTo(context);
        AddPacking(context, block, id);
    }

    private static JsonObject LookOf(KindContext context, Block block, string id, ArtStyle style)
    {
        var art = ItemArt.Of(context, block, id, style);
        var scale = Map(("CustomModelScale", block.Has(nameof(block.Scale)) ? block.Scale : null));
        if (art.Model is not null)
        {
            context.Diagnostics.ReportIdle(block, "on a block with a model", nameof(block.Top), nameof(block.Bottom));

            // A hitbox and seats are fitted to the model at the size that is written here.
            var inheritedScale = Map(("CustomModelScale", ParentItem.Find(context, block)?.ModelScale));
            return Map(("DrawType", "Model"), ("Opacity", "Transparent"))
                .Patch(art.AsModel())
                .Patch(scale.Count > 0 ? scale : inheritedScale)
                .Patch(Map(("VariantRotation", block.ParentId is null ? "NESW" : null)));
        }

        var top = style.NamedTexture(block.Top) ?? style.AddEnds(context, block, id);
        var bottom = style.NamedTexture(block.Bottom);
        if (block.ParentId is null)
        {
            context.Diagnostics.ReportIdle(block, "on a cube", nameof(block.Scale));
            return Map(("DrawType", "Cube")).Patch(art.AsCube(top, bottom));
        }

        if (art.Texture is null)
        {
            context.Diagnostics.ReportIdle(
                block,
                "without 'texture' or 'color'",
                nameof(block.Top),
                nameof(block.Bottom)
            );
        }

        return art.OnBlock(ParentItem.Of(context, block), top, bottom).Patch(scale);
    }
}
