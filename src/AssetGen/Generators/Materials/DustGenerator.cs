using AssetGen.Definitions;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;

namespace AssetGen.Generators.Materials;

internal static class DustGenerator
{
    private static readonly ArtStyle Style = new("dust", "Dust", "base", "Resources/Dusts", "Resources");

    public static void Generate(KindContext context, MaterialIds ids, MaterialFamily family)
    {
        if (family.Dust is not { } dust)
        {
            return;
        }

        var parts = context.Game.Parts;
        var (model, texture) = (Style.UseModel(context, dust), Style.AddTexture(context, dust, dust.Id));
        var body = ItemParts.Carried(
            model,
            texture,
            parts["item.animations"],
            parts["dust.sounds"],
            ItemParts.Tags(parts["item.tag"], dust.Id)
        );
        var usual = OreGenerator.AtSalvageBench(context) with { Quantity = 2 };
        MaterialRecipes.Add(context, body, dust, usual, MaterialRecipes.From(ids, family.Ore));
        new ItemDraft(dust, ids.PathOf(dust), UsualName(dust), body)
        {
            Description =
                family.Ingot is { } ingot && MaterialRecipes.IsMadeAsUsual(context, ingot, dust)
                    ? IngotGenerator.SmeltsInto(context, ingot)
                    : null,
            OwnTabs = ["Dusts", "Dust", "Metals"],
        }.AddTo(context);
    }

    public static Phrase NameOf(KindContext context, Dust dust) => ItemDraft.NameOf(context, dust, UsualName(dust));

    private static Phrase UsualName(Dust dust) => Phrase.Pattern("dust.name", "{0} Dust", ItemDraft.BaseNameOf(dust));
}
