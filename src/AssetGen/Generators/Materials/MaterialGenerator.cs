using AssetGen.Definitions;

namespace AssetGen.Generators.Materials;

/// <summary>Metals and their parts, alloys and gems.</summary>
internal static class MaterialGenerator
{
    public static void Generate(KindContext context)
    {
        var ids = new MaterialIds(context.Settings.Naming);
        var families = MaterialFamily.Gather(context.Definitions);
        var masks = new LibraryMasks(context.Folder);
        foreach (var family in families.Select(masks.Apply))
        {
            var oreTexture = OreGenerator.Generate(context, ids, family);
            OreBlockGenerator.Generate(context, ids, family, oreTexture);
            DustGenerator.Generate(context, ids, family);
            IngotGenerator.Generate(context, ids, family);
        }

        AlloyGenerator.Generate(context, ids, masks, families);
        foreach (var gem in context.Definitions.All<Gem>())
        {
            GemGenerator.Generate(context, ids, masks.Apply(gem));
        }
    }
}
