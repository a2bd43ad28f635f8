using AssetGen.Definitions;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;

namespace AssetGen.Generators.Materials;

internal static class IngotGenerator
{
    public static readonly ArtStyle Style = new("ingot", "Ingot", "medium", "Resources/Ingots", "Resources/Materials");

    public static void Generate(KindContext context, MaterialIds ids, MaterialFamily family)
    {
        if (family.Ingot is not { } ingot)
        {
            return;
        }

        var draft = Draft(context, ids, ingot, Style);
        var usual = new ItemRecipe { Bench = context.Game.Parts["ingot.bench"], Time = ingot.Time };
        MaterialRecipes.Add(context, draft.Body, ingot, usual, MaterialRecipes.From(ids, family.Ore, family.Dust));
        draft.AddTo(context);
    }

    /// <summary>The item of an ingot or of an alloy.</summary>
    public static ItemDraft Draft(KindContext context, MaterialIds ids, TintedItem bar, ArtStyle style)
    {
        var parts = context.Game.Parts;
        var (model, texture) = (style.UseModel(context, bar), style.AddTexture(context, bar, bar.Id));
        var body = ItemParts.Carried(
            model,
            texture,
            parts["item.animations"],
            parts["ingot.sounds"],
            ItemParts.Tags(parts["item.tag"], bar.Id)
        );
        return new ItemDraft(bar, ids.PathOf(bar), UsualName(bar), body)
        {
            OwnTabs = ["Ingots", "Ingot", "Bars", "Metals"],
            ResourceTypes = [parts["ingot.resourceType"]],
        };
    }

    public static Phrase NameOf(KindContext context, Ingot ingot) => ItemDraft.NameOf(context, ingot, UsualName(ingot));

    public static Phrase SmeltsInto(KindContext context, Ingot ingot) =>
        Phrase.Pattern("smelts.description", "Smelts into <b>{0}</b> in a <b>Furnace</b>", NameOf(context, ingot));

    private static Phrase UsualName(TintedItem bar) =>
        Phrase.Pattern("ingot.name", "{0} Ingot", ItemDraft.BaseNameOf(bar));
}
