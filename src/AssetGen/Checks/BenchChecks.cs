using System.Text.Json;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Packs;

namespace AssetGen.Checks;

/// <summary>The game loads a recipe whose bench, category or tier is wrong, and then never offers it.</summary>
internal static class BenchChecks
{
    public static void Check(Pack pack, DiagnosticBag diagnostics)
    {
        BenchFacts[] benches = [.. PackBenches.Read(pack, diagnostics), .. Benches.All];
        foreach (var file in pack.Files.Where(file => file.IsJsonUnder(AssetFolders.Recipes)))
        {
            if (file.ReadJson(diagnostics) is { } recipe)
            {
                foreach (var requirement in recipe.Root.Get("BenchRequirement").Items)
                {
                    Check(recipe, requirement, benches, diagnostics);
                }
            }
        }
    }

    private static void Check(JsonFile file, JsonElement requirement, BenchFacts[] benches, DiagnosticBag diagnostics)
    {
        var id = requirement.Get("Id");
        if (benches.FirstOrDefault(known => known.Id == id.Text) is not { } bench)
        {
            var names = benches.SelectMany(known => new[] { known.Id, known.ShortName }).OfType<string>();
            diagnostics.Report(
                Codes.UnknownBench,
                file.PositionOf(id),
                $"no bench '{id}' is known",
                Spelling.DidYouMean($"{id}", names)
            );
            return;
        }

        var categories = requirement.Get("Categories");
        if (bench.Type == BenchFacts.Crafting && !categories.Items.Any())
        {
            diagnostics.Report(
                Codes.NotOnBench,
                file.Start,
                $"a recipe at {bench.Id} needs a category",
                Spelling.Suggest("", bench.Categories)
            );
        }

        foreach (var category in categories.Items.Where(category => !bench.Categories.Contains(category.Text)))
        {
            diagnostics.Report(
                bench.HasMoreCategories ? Codes.UnknownBench : Codes.NotOnBench,
                file.PositionOf(category),
                $"{bench.Id} has no category '{category}'",
                bench.Categories is []
                    ? "Remove it: this bench has no categories."
                    : Spelling.Suggest($"{category}", bench.Categories)
            );
        }

        if (requirement.Get("RequiredTierLevel") is var tier && tier.Number > bench.Tiers)
        {
            diagnostics.Report(
                bench.HasMoreTiers ? Codes.UnknownBench : Codes.NotOnBench,
                file.PositionOf(tier),
                $"{bench.Id} has no tier {tier}",
                $"Its highest known tier is {bench.Tiers}."
            );
        }
    }
}
