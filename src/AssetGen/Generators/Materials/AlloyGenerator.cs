using AssetGen.Definitions;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Texts;

namespace AssetGen.Generators.Materials;

internal static class AlloyGenerator
{
    private static readonly ArtStyle Style = IngotGenerator.Style with { TextureFolder = "Resources/Alloys" };

    public static void Generate(
        KindContext context,
        MaterialIds ids,
        LibraryMasks masks,
        IReadOnlyList<MaterialFamily> families
    )
    {
        Dictionary<string, TintedItem> materials = new(StringComparer.OrdinalIgnoreCase);
        var parts = families.SelectMany(family => new TintedItem?[] { family.Ingot, family.Dust, family.Ore });
        foreach (
            var item in parts
                .Concat(context.Definitions.All<Alloy>())
                .Concat(context.Definitions.All<Gem>())
                .OfType<TintedItem>()
        )
        {
            materials.TryAdd(ids.IdOf(item), item);
        }

        foreach (var alloy in context.Definitions.All<Alloy>().Select(masks.Apply))
        {
            AlloyInput[] inputs = [.. alloy.Inputs.Where(input => input.Id.Length > 0)];
            var written = alloy.FindGiven(nameof(alloy.Inputs))?.Source;
            var draft = IngotGenerator.Draft(context, ids, alloy, Style);
            var usual = new ItemRecipe
            {
                Bench = context.Game.Parts["ingot.bench"],
                Time = alloy.Time,
                Quantity = 2,
                Tier = alloy.Tier ?? ((alloy.Recipe?.Input is [_, ..] own ? own.Count : inputs.Length) > 2 ? 2 : null),
            };
            MaterialRecipes.Add(
                context,
                draft.Body,
                alloy,
                usual,
                inputs is [] ? [] : [new("Ingots", [.. inputs.Select(input => input.Id)], written)]
            );
            var names = inputs.Select(input => NameOf(input, materials)).ToList();
            (
                draft with
                {
                    Description = names is []
                        ? null
                        : Phrase.Pattern("alloy.description", "Alloy of {0}", Phrase.Join(names)),
                    OwnTabs = ["Alloys", "Alloy", .. draft.OwnTabs],
                }
            ).AddTo(context);
        }
    }

    private static Phrase NameOf(AlloyInput input, Dictionary<string, TintedItem> materials)
    {
        var id = Ingredient.Parse(input.Id).Id;
        var own = materials.GetValueOrDefault(id);
        return Phrase.BaseName(input.Name ?? own?.BaseName, own?.Id ?? MaterialIds.MaterialOf(id));
    }
}
