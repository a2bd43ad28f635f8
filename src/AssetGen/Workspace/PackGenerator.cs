using AssetGen.Definitions;
using AssetGen.Game.Interface;
using AssetGen.Generators;
using AssetGen.Generators.Audio;
using AssetGen.Generators.Blocks;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Creatures;
using AssetGen.Generators.Economy;
using AssetGen.Generators.Effects;
using AssetGen.Generators.Equipment;
using AssetGen.Generators.Farming;
using AssetGen.Generators.Files;
using AssetGen.Generators.Furnishing;
using AssetGen.Generators.Icons;
using AssetGen.Generators.Items;
using AssetGen.Generators.Materials;
using AssetGen.Generators.Tags;
using AssetGen.Generators.Texts;
using AssetGen.Generators.World;
using AssetGen.Packs;
using AssetGen.Pages;
using AssetGen.Plugin.Commands;
using AssetGen.Plugin.Java;

namespace AssetGen.Workspace;

/// <summary>The second step: definitions become a pack in memory.</summary>
internal sealed class PackGenerator(GeneratorContext context)
{
    /// <param name="project">What the first step gave.</param>
    /// <param name="fileAdded">Told of each file as soon as it is made.</param>
    public static GeneratorContext Generate(LoadedProject project, Action<PackFile>? fileAdded = null)
    {
        var findings = project.Findings.ForAnotherStep();
        var context = new GeneratorContext(project.Definitions, project.Folder, project.Surroundings, findings)
        {
            AskedTarget = project.AskedTarget,
            FollowsErrors = project.Findings.HasErrors,
            FileAdded = fileAdded,
        };

        // What the author wrote out comes first, so that generators can defer to it.
        CopiedFiles.Generate(context);
        WrittenTexts.Load(context);
        RawJsonGenerator.Generate(context);
        var authored = context.Pack.Files.Count;

        new PackGenerator(context).GenerateKinds();

        // These look at all that the others made.
        IconGenerator.Generate(context, authored);
        RecipeGenerator.Generate(context);
        ResourceTypeGenerator.Generate(context);
        CategoryGenerator.Generate(context);
        JavaGenerator.Generate(context, CommandGenerator.Generate(context), CompilePages(context));
        ManifestGenerator.Generate(context);
        LangGenerator.Generate(context);
        return context;
    }

    private static IReadOnlyList<Page> CompilePages(GeneratorContext context)
    {
        var ui = UiCompiler.Compile(
            new(
                context.Project,
                new(() => context.Game.Interface),
                context.Settings.Vars,
                context.Pack.Find,
                context.Diagnostics
            )
        );
        foreach (var file in ui.Files)
        {
            context.Add(file);
        }

        return ui.Pages;
    }

    private void GenerateKinds()
    {
        TextureGenerator.Generate(context);
        MaterialGenerator.Generate(context);

        var materials = new MaterialIndex(context.Definitions);
        Each<Metal>(metal => MaterialProducts.Generate(context, materials, metal));
        Each<Gem>(gem => MaterialProducts.Generate(context, materials, gem));
        Each<Vein>(vein => VeinGenerator.Generate(context, materials, vein));
        Each<Gear>(gear => GearGenerator.Generate(context, materials, gear));
        Each<Item>(item => ItemGenerator.Generate(context, item));
        Each<Block>(block => BlockGenerator.Generate(context, block));
        Each<Palette>(palette => PaletteGenerator.Generate(context, palette));
        Each<BlockSet>(set => BlockSetGenerator.Generate(context, set));
        Each<Bench>(bench => BenchGenerator.Generate(context, bench));
        Each<Hitbox>(hitbox => HitboxGenerator.Generate(context, hitbox));
        Each<Furniture>(furniture => FurnitureGenerator.Generate(context, furniture));
        Each<Food>(food => FoodGenerator.Generate(context, food));
        Each<Crop>(crop => new CropGenerator(context, crop).Generate());
        Together<Creature>(creatures => CreatureGenerator.Generate(context, creatures));
        Each<ItemChange>(change => ChangeGenerator.Generate(context, change));
        context.ParentOrder.MakeChildren();
        Each<Quality>(quality => QualityGenerator.Generate(context, quality));
        Together<DropList>(all => DropGenerator.Generate(context, all));
        Each<Shop>(shop => ShopGenerator.Generate(context, shop));
        Each<ParticleSystem>(system => ParticleGenerator.Generate(context, system));
        Each<Effect>(effect => EffectGenerator.Generate(context, effect));
        Together<PositionProvider>(all => PositionGenerator.Generate(context, all));
        Together<Sound>(all => SoundGenerator.Generate(context, all));
        Together<DamageNumber>(all => DamageNumberGenerator.Generate(context, all));

        // Patterns in tags range over all of the above.
        Together<Tag>(all => TagGenerator.Generate(context, all));
    }

    private void Each<T>(Action<T> generate)
        where T : Definition => context.Definitions.All<T>().ToList().ForEach(generate);

    /// <summary>For a kind whose definitions refer to one another or share files.</summary>
    private void Together<T>(Action<IReadOnlyList<T>> generate)
        where T : Definition
    {
        if (context.Definitions.All<T>().ToList() is [_, ..] all)
        {
            generate(all);
        }
    }
}
