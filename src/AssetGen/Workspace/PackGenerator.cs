using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game.Interface;
using AssetGen.Game.Kinds;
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
using AssetGen.Generators.PackIcons;
using AssetGen.Generators.Renaming;
using AssetGen.Generators.Tags;
using AssetGen.Generators.Texts;
using AssetGen.Generators.World;
using AssetGen.Packs;
using AssetGen.Pages;
using AssetGen.Plugin.Commands;
using AssetGen.Plugin.Java;

namespace AssetGen.Workspace;

/// <summary>
/// The second step: definitions become a pack in memory, in three phases. The project is described, its kinds are
/// generated, and the pack is finished by the generators that need all the others' work.
/// </summary>
internal static class PackGenerator
{
    /// <param name="loaded">What the first step gave.</param>
    /// <param name="fileAdded">Told of each file as soon as it is made.</param>
    public static GeneratedPack Generate(LoadedProject loaded, Action<PackFile>? fileAdded = null)
    {
        var findings = loaded.Findings.ForAnotherStep();
        var draft = new PackDraft(findings, fileAdded);
        var project = Describe(loaded, draft, findings);
        findings.HasWholeGame = project.HasWholeGame;
        WrittenTexts.Load(project, draft.Texts);

        var kinds = new KindRounds(project, draft);
        GenerateKinds(kinds);

        Finish(new GeneratorContext(project, draft), draft, kinds, followsErrors: loaded.Findings.HasErrors);
        return new(
            draft.Pack,
            draft.Extras,
            project.Game,
            project.Definitions,
            project.Folder,
            draft.Texts,
            kinds.Art.Tinted,
            findings
        );
    }

    /// <summary>The first phase alone, for a command that needs the target and the author's files, but no pack.</summary>
    public static ProjectContext Describe(LoadedProject loaded)
    {
        var findings = loaded.Findings.ForAnotherStep();
        return Describe(loaded, new PackDraft(findings), findings);
    }

    /// <summary>The author's files come first, since a manifest among them decides the target.</summary>
    private static ProjectContext Describe(LoadedProject loaded, PackDraft draft, DiagnosticBag findings)
    {
        CopiedFiles.Add(loaded.Folder, draft);
        RawJsonGenerator.Add(loaded.Definitions, draft);
        return new(loaded.Definitions, loaded.Folder, loaded.Surroundings, draft.View(), loaded.AskedTarget, findings);
    }

    /// <summary>The order of these lines is the order of the texts in a .lang file.</summary>
    private static void GenerateKinds(KindRounds rounds)
    {
        var first = rounds.Start();
        TextureGenerator.Generate(first);
        MaterialGenerator.Generate(first);

        var materials = new MaterialIndex(first.Definitions);
        Each<Metal>(first, (context, metal) => MaterialProducts.Generate(context, materials, metal));
        Each<Gem>(first, (context, gem) => MaterialProducts.Generate(context, materials, gem));
        Each<Vein>(first, (context, vein) => VeinGenerator.Generate(context, materials, vein));
        Each<Gear>(first, (context, gear) => GearGenerator.Generate(context, materials, gear));
        Each<Item>(first, ItemGenerator.Generate);
        Each<Block>(first, BlockGenerator.Generate);
        Each<Palette>(first, PaletteGenerator.Generate);
        Each<BlockSet>(first, BlockSetGenerator.Generate);
        Each<Bench>(first, BenchGenerator.Generate);
        Each<Hitbox>(first, HitboxGenerator.Generate);
        Each<Furniture>(first, FurnitureGenerator.Generate);
        Each<Food>(first, FoodGenerator.Generate);
        Each<Crop>(first, (context, crop) => new CropGenerator(context, crop).Generate());
        Each<Plant>(first, PlantGenerator.Generate);
        Together<Creature>(first, CreatureGenerator.Generate);

        // A changed item can be a parent, so the changes go before the children.
        Each<ItemChange>(rounds.Start(), ChangeGenerator.Generate);
        rounds.Children.MakeAll(rounds);

        var last = rounds.Start();
        Each<Quality>(last, QualityGenerator.Generate);
        Together<DropList>(last, DropGenerator.Generate);
        Each<Shop>(last, ShopGenerator.Generate);
        Each<ParticleSystem>(last, ParticleGenerator.Generate);
        Each<Effect>(last, EffectGenerator.Generate);
        Together<PositionProvider>(last, PositionGenerator.Generate);
        Together<Sound>(last, SoundGenerator.Generate);
        Together<DamageNumber>(last, DamageNumberGenerator.Generate);
    }

    /// <summary>Each of these is given the finished work of all that go before it.</summary>
    private static void Finish(GeneratorContext context, PackDraft draft, KindRounds kinds, bool followsErrors)
    {
        if (context.Definitions.All<Tag>().ToList() is [_, ..] tags)
        {
            TagGenerator.Generate(context, draft.View(), tags);
        }

        DrawIcons(context, draft.View(), kinds, followsErrors);
        if (context.Settings.Manifest is { Icon: { } icon } manifest)
        {
            new PackIconGenerator(context, draft.View(), kinds.Art).Generate(manifest, icon);
        }

        kinds.Recipes.AddRange(KeptIdGenerator.Generate(context, draft.View()));
        RecipeGenerator.Generate(context, draft.View(), kinds.Recipes);
        ResourceTypeGenerator.Generate(context, draft.View(), kinds.ResourceTypes);
        CategoryGenerator.Generate(context, draft.View());
        var plan = CommandGenerator.Generate(context);
        var pages = CompilePages(context, draft.View());
        JavaGenerator.Generate(context, draft.View(), draft.Texts.KeysSoFar(), plan, pages);
        ManifestGenerator.Generate(context, JavaNameplates.DependenciesOf(context.Definitions));
        LangGenerator.Generate(draft, context.Diagnostics);
    }

    private static void DrawIcons(GeneratorContext context, PackView pack, KindRounds kinds, bool followsErrors)
    {
        if (!context.Settings.Icons && kinds.AskedIcons.Count == 0)
        {
            return;
        }

        var (surroundings, findings) = (context.Surroundings, context.Diagnostics);
        var sources = new IconSources(pack, surroundings, kinds.Art.Sources, kinds.Art.Tinted);
        var generator = new IconGenerator(pack, surroundings, sources, context.Game.Parts)
        {
            Authored = context.Authored,

            // A mask that is missing has been reported, and need not be again as an icon that cannot be drawn.
            StandIns = followsErrors || findings.HasErrors ? null : findings,
        };
        var assets = new AssetCatalogue(pack.Files, context.Game, surroundings, findings);
        foreach (var icon in generator.Generate(assets, context.Settings.Icons ? null : kinds.AskedIcons))
        {
            context.Add(icon);
        }
    }

    private static IReadOnlyList<Page> CompilePages(GeneratorContext context, PackView pack)
    {
        var ui = UiCompiler.Compile(
            new(
                context.Folder,
                new(() => context.Game.Interface),
                context.Settings.Vars,
                pack.Find,
                context.Diagnostics
            )
        );
        foreach (var file in ui.Files)
        {
            context.Add(file);
        }

        return ui.Pages;
    }

    private static void Each<T>(KindContext context, Action<KindContext, T> generate)
        where T : Definition
    {
        foreach (var definition in context.Definitions.All<T>())
        {
            generate(context, definition);
        }
    }

    /// <summary>For a kind whose definitions refer to one another or share files.</summary>
    private static void Together<T>(KindContext context, Action<KindContext, IReadOnlyList<T>> generate)
        where T : Definition
    {
        if (context.Definitions.All<T>().ToList() is [_, ..] all)
        {
            generate(context, all);
        }
    }
}
