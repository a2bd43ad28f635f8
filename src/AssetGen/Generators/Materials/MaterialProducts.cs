using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Generators.Blocks;
using AssetGen.Generators.Equipment;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using AssetGen.Generators.World;

namespace AssetGen.Generators.Materials;

/// <summary>The veins, gear and storage block that a metal or a gem asks for.</summary>
internal static class MaterialProducts
{
    private const int Stored = 9;

    public static void Generate(KindContext context, MaterialIndex materials, Metal metal)
    {
        AddVeins(context, materials, metal, metal.Veins);
        if (metal.Gear is { } gear)
        {
            GearGenerator.Generate(
                context,
                materials,
                PartOf(context, metal, metal.Recipes ? gear : gear.TurnedOff(nameof(gear.Recipe)))
            );
        }

        if (metal.Block is { } block)
        {
            var usual = new Block { Color = metal.Color, Material = BlockMaterial.Metal };
            block = metal.Recipes ? block : block.TurnedOff(nameof(block.Stores));
            AddStorage(context, materials, PartOf(context, metal, block), usual, materials.FindRefined(metal.Id));
        }
    }

    public static void Generate(KindContext context, MaterialIndex materials, Gem gem)
    {
        AddVeins(context, materials, gem, gem.Veins);
        if (gem.Block is { } block)
        {
            var usual = new Block { Color = gem.Color, Material = BlockMaterial.Crystal };
            AddStorage(context, materials, PartOf(context, gem, block), usual, gem);
        }
    }

    /// <summary>The material's other keys describe an ore or an ingot, and would not suit a sword or a vein.</summary>
    private static T PartOf<T>(KindContext context, ItemDefinition material, T part)
        where T : Definition
    {
        string[] shared =
        [
            nameof(material.Id),
            nameof(material.Replaces),
            nameof(material.RenamedFrom),
            nameof(material.BaseName),
            nameof(material.Fields),
            nameof(TintedItem.Tint),
        ];
        var named = material with { BaseName = material.BaseName ?? material.Name };
        return context.Definitions.WithDefaults(
            part.Over(named with { Given = [.. named.Given.Where(key => shared.Contains(key.Name))] })
        );
    }

    private static void AddVeins(KindContext context, MaterialIndex materials, ItemDefinition material, Vein? vein)
    {
        if (vein is not null)
        {
            VeinGenerator.Generate(context, materials, PartOf(context, material, vein));
        }
    }

    private static void AddStorage(
        KindContext context,
        MaterialIndex materials,
        Block block,
        Block usual,
        TintedItem? stored
    )
    {
        if (stored is not null)
        {
            usual = usual with { Color = stored.Color, Stores = $"{Stored}x {materials.Ids.IdOf(stored)}" };
        }
        else if (!block.Has(nameof(block.Stores)))
        {
            context.Diagnostics.Report(
                Codes.UnknownMaterial,
                block.Position,
                $"'{block.Id}' has no ingot for its block to store",
                "Include its ingot, or give the block 'stores'."
            );
        }

        var name = Phrase.Pattern("block.name", "{0} Block", ItemDraft.BaseNameOf(block));
        BlockGenerator.Generate(context, block.Over(usual), materials.Ids.StoragePathOf(block), name);
    }
}
