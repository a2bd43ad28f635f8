using AssetGen.Generators.Crafting;
using AssetGen.Generators.Files;
using AssetGen.Generators.Icons;
using AssetGen.Generators.Items;
using AssetGen.Generators.Materials;
using AssetGen.Generators.Texts;

namespace AssetGen.Generators;

/// <summary>The second step: definitions become a pack in memory.</summary>
internal static partial class PackGenerator
{
    public static void Generate(GeneratorContext context)
    {
        // What the author wrote out comes first, so that generators can defer to it.
        CopiedFiles.Generate(context);
        WrittenTexts.Load(context);
        RawJsonGenerator.Generate(context);
        var authored = context.Pack.Files.Count;

        TextureGenerator.Generate(context);
        MaterialGenerator.Generate(context);
        GenerateContent(context);

        // These look at all that the others made.
        IconGenerator.Generate(context, authored);
        RecipeGenerator.Generate(context);
        ResourceTypeGenerator.Generate(context);
        CategoryGenerator.Generate(context);
        GeneratePlugin(context);
        ManifestGenerator.Generate(context);
        LangGenerator.Generate(context);
    }

    static partial void GenerateContent(GeneratorContext context);

    static partial void GeneratePlugin(GeneratorContext context);
}
