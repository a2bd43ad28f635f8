using AssetGen.Definitions;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;

namespace AssetGen.Generators.Materials;

internal static class OreGenerator
{
    public static readonly ArtStyle Style = new("ore", "Ore_Large", "base", "Resources/Ores", "Resources/Ores");

    /// <summary>Gives the ore's texture, for its blocks; null where the family has no ore.</summary>
    public static string? Generate(KindContext context, MaterialIds ids, MaterialFamily family)
    {
        if (family.Ore is not { } ore)
        {
            return null;
        }

        var parts = context.Game.Parts;
        var texture = Style.AddTexture(context, ore, ore.Id);
        var body = ItemParts.Carried(
            Style.UseModel(context, ore),
            texture,
            parts["ore.animations"],
            parts["ore.sounds"],
            ItemParts.Tags(parts["ore.tag"], ore.Id)
        );
        MaterialRecipes.Add(
            context,
            body,
            ore,
            AtSalvageBench(context),
            new RecipeSource("Salvage", ["$" + ids.SalvageOf(ore)])
        );
        new ItemDraft(ore, ids.PathOf(ore), Phrase.Pattern("ore.name", "{0} Ore", ItemDraft.BaseNameOf(ore)), body)
        {
            Description = Describe(context, family, ore),
            Category = parts["ore.tab"],
            OwnTabs = ["Ores", "Ore", "Metals"],
        }.AddTo(context);

        var salvage = new ResourceType(ids.SalvageOf(ore))
        {
            Icon = parts["ore.salvage.icon"],
            Replaces = ore.Replaces,
            Position = ore.Position,
        };
        context.AddResourceType(
            new(salvage, Phrase.Pattern("salvage.name", "{0} Salvage", Phrase.BaseName(null, ore.Id)))
        );
        return texture;
    }

    public static ItemRecipe AtSalvageBench(ProjectContext context) =>
        new() { Bench = context.Game.Parts["salvage.bench"], Time = 4 };

    private static Phrase? Describe(KindContext context, MaterialFamily family, Ore ore) =>
        (
            MaterialRecipes.IsMadeAsUsual(context, family.Ingot, ore) ? family.Ingot : null,
            MaterialRecipes.IsMadeAsUsual(context, family.Dust, ore) ? family.Dust : null
        ) switch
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
