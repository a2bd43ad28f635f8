using System.Text.Json;
using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Crafting;
using AssetGen.Game.Kinds;
using AssetGen.Generators.Items;

namespace AssetGen.Generators.Crafting;

/// <summary>Sends a child's recipe to the bench, tab and tier at which its parent is made.</summary>
internal sealed class ParentRecipes(KindContext context)
{
    private const string Structural = "StructuralCrafting";

    private string ByHand => context.Game.Parts["hand.bench"];

    /// <summary>What fills the gaps in <paramref name="own"/>: the parent's place if it suits, or else <paramref name="usual"/>.</summary>
    public ItemRecipe UsualFor(CraftedItem child, ParentItem? parent, ItemRecipe own, ItemRecipe usual)
    {
        if (parent?.Asset.Json is null)
        {
            ReportUsual(
                $"AssetGen does not have the file of '{child.ParentId}', which says where that is made",
                hint: null
            );
            return usual;
        }

        // The game lists some items both for making by hand and at a bench, and only a bench can take time.
        var places = PlacesOf(parent).OrderBy(place => place.Bench == ByHand).ToList();
        foreach (var place in places)
        {
            if (context.Earlier.FindBench(place.Bench!) is { } bench && Suits(own, place, bench))
            {
                return place with
                {
                    Bench = bench.Id,
                    Input = usual.Input,
                    Tier = (bench.Id == usual.Bench ? usual.Tier : null)
                        ?? (place.Tier > bench.Tiers ? bench.Tiers : place.Tier),
                    Time = bench.Id == ByHand || bench.Type == Structural ? 0 : usual.Time,
                };
            }
        }

        if (places is [var first, ..])
        {
            ReportUsual(
                $"it is not known to fit {first.Bench}, where '{child.ParentId}' is made",
                Codes.ParentsBenchUnknown.CureWithGame
            );
        }

        return usual;

        void ReportUsual(string reason, string? hint)
        {
            if (own.Bench is null)
            {
                var position = child.PositionOf(nameof(child.Recipe));
                context.Diagnostics.Report(
                    Codes.ParentsBenchUnknown,
                    position,
                    $"the recipe goes to {usual.Bench}, since {reason}",
                    hint
                );
            }
        }
    }

    private static ItemRecipe PlaceOf(JsonElement requirement) =>
        new()
        {
            Bench = requirement.Get("Id").Text ?? "",
            Category = [.. requirement.Get("Categories").Items.Select(tab => tab.Text).OfType<string>()],
            Tier = requirement.Get("RequiredTierLevel").Number is > 1 and var tier ? (int)tier : null,
        };

    /// <summary>A recipe that names a tab, a tier or inputs that the parent's bench cannot take was meant for another.</summary>
    private bool Suits(ItemRecipe own, ItemRecipe place, BenchFacts bench)
    {
        var slots = bench.Type == Structural ? 1 : bench.InputSlots.DefaultIfEmpty(int.MaxValue).Max();
        var tabs = own.Category is [] ? place.Category : own.Category;
        return (own.Bench is null || context.Earlier.FindBench(own.Bench) == bench)
            && own.Input.Count <= slots
            && !(own.Tier > bench.Tiers)
            && !(bench.Id == ByHand && own.Time > 0)
            && (tabs is not [] || bench.Type == BenchFacts.Processing || bench.Categories is [_])
            && tabs.All(tab => bench.Categories.Contains(RecipeGenerator.FullName(tab, bench)));
    }

    private IEnumerable<ItemRecipe> PlacesOf(ParentItem parent)
    {
        if (parent.Asset.Root.Get("Recipe") is { Exists: true } inline)
        {
            return inline.Get("BenchRequirement").Items.Select(PlaceOf);
        }

        return parent.Asset.File is not null && RecipeOf(parent.Asset.Id) is { Bench.Length: > 0 } recipe
            ?
            [
                new ItemRecipe
                {
                    Bench = recipe.Bench,
                    Category = recipe.Category,
                    Tier = recipe.Tier,
                },
            ]
            : [];
    }

    private Recipe? RecipeOf(string itemId)
    {
        if (context.Earlier.FirstRecipeFor(itemId) is not { } usual)
        {
            return context.OwnRecipes.ByOutput[itemId].FirstOrDefault();
        }

        var changed = context.OwnRecipes.ByName[usual.Id].FirstOrDefault();
        return changed?.Has(nameof(changed.Bench)) == true ? changed : changed?.Over(usual) ?? usual;
    }
}
