using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Art;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Items;
using AssetGen.Generators.Texts;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Blocks;

internal static class BenchGenerator
{
    private static readonly ArtStyle Style = new("bench", "Bench", "base", "Resources/Benches", "Blocks/Benches");

    public static void Generate(KindContext context, Bench bench)
    {
        // A bench's categories are its own tabs, and a block's are those of the creative library.
        var block = (bench.Block ?? new Block()).Over(bench.Without(nameof(bench.Categories)));
        context.Diagnostics.ReportIdle(block, "on a bench", nameof(block.Shapes), nameof(block.Furniture));
        var usual = new Block { Model = Style.Model, Material = BlockMaterial.Wood };
        block = block.Over(block.Texture is null ? usual with { Color = bench.Color } : usual);
        var id = $"Bench_{bench.Id}";
        context.MakeItem(block, id, context => Add(context, bench, block, id));
    }

    private static void Add(KindContext context, Bench bench, Block block, string id)
    {
        var parts = context.Game.Parts;
        var surface = BlockGenerator.SurfaceOf(context, block) with { GatherType = parts["bench.gatherType"] };
        var type = BlockGenerator.TypeOf(context, block, id, Style, surface);
        type["Support"] = Map(("Down", List(Map(("FaceType", "Full")))));
        type["Bench"] = Map(
            ("Type", bench.Type.ToString()),
            ("Id", bench.Id),
            ("TierLevels", ListOrNull(Enumerable.Range(0, bench.Upgrades.Count + 1).Select(tier => Tier(bench, tier)))),
            ("LocalOpenSoundEventId", parts["bench.opens"]),
            ("LocalCloseSoundEventId", parts["bench.closes"]),
            ("CompletedSoundEventId", parts["bench.completes"])
        );
        type["BlockEntity"] = Map(("Components", Map(("BenchBlock", Map()))));
        type.Patch(bench.Type == BenchType.Crafting ? Crafting(context, bench) : Processing(context, bench));

        var body = ItemParts.Block(parts, type, ItemParts.Tags(parts["bench.tag"]), surface.ItemSounds);
        new ItemDraft(block.TracedTo(bench), $"Benches/{id}", ItemDraft.BaseNameOf(block), body)
        {
            Category = parts["bench.tab"],
            OwnTabs = ["Benches", "Bench"],
            UsualStack = 1,
            Recipe = DerivedRecipe.AtWorkbench(context),
        }.AddTo(context);
        BlockGenerator.AddPacking(context, block, id);
    }

    /// <summary>In the game a tier holds the price of the next one.</summary>
    private static JsonObject Tier(Bench bench, int index)
    {
        var (reached, next) = (bench.Upgrades.ElementAtOrDefault(index - 1), bench.Upgrades.ElementAtOrDefault(index));
        var price = next is null
            ? null
            : Map(("Material", ListOrNull(next.Cost.Select(RecipeGenerator.Material))), ("TimeSeconds", next.Time));
        return Map(
            ("CraftingTimeReductionModifier", Figures.Tidy((reached?.TimeSaved ?? 0) / 100)),
            ("UpgradeRequirement", price)
        );
    }

    private static JsonObject Crafting(KindContext context, Bench bench)
    {
        context.Diagnostics.ReportIdle(
            bench,
            "on a crafting bench",
            nameof(bench.InputSlots),
            nameof(bench.OutputSlots),
            nameof(bench.Fuel),
            nameof(bench.FilterValidIngredients)
        );
        if (bench.Categories is [])
        {
            context.Diagnostics.RequireAny(bench, $"'{bench.Id}'", nameof(bench.Categories));
        }

        OrderedDictionary<string, BenchCategory> tabs = new(StringComparer.OrdinalIgnoreCase);
        foreach (var tab in bench.Categories)
        {
            if (tab.Id.Length > 0 && !tabs.TryAdd(tab.Id, tab))
            {
                context.Diagnostics.ReportTwice($"the category '{tab.Id}'", tabs[tab.Id].Position, tab.Position);
            }
        }

        return Map(("Bench", Map(("Categories", ListOrNull(tabs.Values.Select(Describe))))));

        JsonObject Describe(BenchCategory tab)
        {
            var name = Phrase.Of(tab.Name, Phrase.BaseName(null, tab.Id));
            var key = $"benchCategories.{context.ModId}.{bench.Id}.{tab.Id}";
            return Map(
                ("Id", tab.Id),
                ("Name", context.AddText(key, name, Origin.At(bench.Locate(tab.Id)))),
                ("Icon", ArtLibrary.PictureIn(context.Game.Parts["bench.category.icons"], tab.Icon))
            );
        }
    }

    private static JsonObject Processing(KindContext context, Bench bench)
    {
        context.Diagnostics.ReportIdle(bench, "on a processing bench", nameof(bench.Categories));
        var inputs = Enumerable
            .Range(0, bench.InputSlots)
            .Select(_ => Map(("FilterValidIngredients", bench.FilterValidIngredients)));
        var fuel = bench.Fuel is null
            ? null
            : List(Map(("ResourceTypeId", bench.Fuel), ("Icon", context.Game.Parts["bench.fuel.icon"])));
        return Map(
            ("Bench", Map(("Input", ListOrNull(inputs)), ("Fuel", fuel), ("OutputSlotsCount", bench.OutputSlots))),
            ("BlockEntity", Map(("Components", Map(("ProcessingBenchBlock", Map()))))),
            ("Interactions", Map(("Use", context.Game.Parts["bench.processing.use"])))
        );
    }
}
