using AssetGen.Definitions;
using AssetGen.Generators.Art;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;

namespace AssetGen.Generators.Materials;

internal static class OreGenerator
{
    public const string SalvageBench = "Salvagebench";
    public const double SalvageSeconds = 4;

    public static readonly ArtStyle Style = new("ore", "Ore_Large", "base", "Resources/Ores", "Resources/Ores");

    /// <summary>Gives the ore's texture, for its blocks; null where the family has no ore.</summary>
    public static string? Generate(GeneratorContext context, MaterialIds ids, MaterialFamily family)
    {
        if (family.Ore is not { } ore)
        {
            return null;
        }

        var texture = Style.AddTexture(context, ore, ore.Id);
        var body = ItemParts.Carried(
            Style.UseModel(context, ore),
            texture,
            "Block",
            "ISS_Blocks_Stone",
            ItemParts.Tags("Ore", ore.Id)
        );
        new ItemDraft(ore, ids.PathOf(ore), Phrase.Pattern("ore.name", "{0} Ore", ItemDraft.BaseNameOf(ore)), body)
        {
            Description = Describe(context, family),
            Category = "Blocks.Ores",
            OwnTabs = ["Ores", "Ore", "Metals"],
        }.AddTo(context);

        var salvage = new ResourceType(ids.SalvageOf(ore))
        {
            Icon = "Rock",
            Replaces = ore.Replaces,
            Position = ore.Position,
        };
        context.DerivedResourceTypes.Add(
            new(salvage, Phrase.Pattern("salvage.name", "{0} Salvage", Phrase.BaseName(null, ore.Id)))
        );
        context.DerivedRecipes.Add(
            DerivedRecipe.Of(
                ore,
                ids.RecipeOf(ore, "Salvage"),
                SalvageBench,
                ["$" + salvage.Id],
                ids.IdOf(ore),
                SalvageSeconds
            )
        );
        return texture;
    }

    private static Phrase? Describe(GeneratorContext context, MaterialFamily family) =>
        (family.Ingot, family.Dust) switch
        {
            ({ } ingot, { } dust) => Phrase.Pattern(
                "ore.description",
                "Smelts into <b>{0}</b> in a <b>Furnace</b>, or grinds into <b>{1}</b> at a <b>Salvager's Workbench</b>",
                IngotGenerator.NameOf(context, ingot),
                DustGenerator.NameOf(context, dust)
            ),
            ({ } ingot, null) => IngotGenerator.SmeltsInto(context, ingot),
            (null, { } dust) => Phrase.Pattern(
                "grinds.description",
                "Grinds into <b>{0}</b> at a <b>Salvager's Workbench</b>",
                DustGenerator.NameOf(context, dust)
            ),
            _ => null,
        };
}
