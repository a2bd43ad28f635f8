using AssetGen.Definitions;
using AssetGen.Generators.Audio;
using AssetGen.Generators.Blocks;
using AssetGen.Generators.Economy;
using AssetGen.Generators.Effects;
using AssetGen.Generators.Equipment;
using AssetGen.Generators.Items;
using AssetGen.Generators.Materials;
using AssetGen.Generators.Tags;
using AssetGen.Generators.Values;
using AssetGen.Generators.World;

namespace AssetGen.Generators;

internal static partial class PackGenerator
{
    static partial void GenerateContent(GeneratorContext context)
    {
        var materials = new MaterialIndex(context.Definitions);
        foreach (var definition in context.Definitions.Definitions)
        {
            FigureChecks.Check(definition, context.Diagnostics);
            switch (definition)
            {
                case Metal metal when metal.Veins is not null || metal.Gear is not null || metal.Block is not null:
                    MaterialProducts.Generate(context, materials, metal);
                    break;
                case Gem gem when gem.Veins is not null || gem.Block is not null:
                    MaterialProducts.Generate(context, materials, gem);
                    break;
                case Vein vein:
                    VeinGenerator.Generate(context, materials, vein);
                    break;
                case Gear gear:
                    GearGenerator.Generate(context, materials, gear);
                    break;
                case Item item:
                    ItemGenerator.Generate(context, item);
                    break;
                case Block block:
                    BlockGenerator.Generate(context, block);
                    break;
                case Palette palette:
                    PaletteGenerator.Generate(context, palette);
                    break;
                case Bench bench:
                    BenchGenerator.Generate(context, bench);
                    break;
                case Quality quality:
                    QualityGenerator.Generate(context, quality);
                    break;
                case DropList drops:
                    DropGenerator.Generate(context, drops);
                    break;
                case Shop shop:
                    ShopGenerator.Generate(context, shop);
                    break;
                case ParticleSystem system:
                    ParticleGenerator.Generate(context, system);
                    break;
                case Effect effect:
                    EffectGenerator.Generate(context, effect);
                    break;
            }
        }

        Together<PositionProvider>(context, PositionGenerator.Generate);
        Together<Sound>(context, SoundGenerator.Generate);
        Together<DamageNumber>(context, DamageNumberGenerator.Generate);

        // Patterns in tags range over all of the above.
        Together<Tag>(context, TagGenerator.Generate);
    }

    /// <summary>For a kind whose definitions refer to one another or share files.</summary>
    private static void Together<T>(GeneratorContext context, Action<GeneratorContext, IReadOnlyList<T>> generate)
        where T : Definition
    {
        if (context.Definitions.All<T>().ToList() is [_, ..] all)
        {
            generate(context, all);
        }
    }
}
