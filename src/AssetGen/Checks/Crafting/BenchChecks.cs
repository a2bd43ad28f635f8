using System.Text.Json;
using AssetGen.Analysis;
using AssetGen.Checks.Names;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Crafting;
using AssetGen.Packs;

namespace AssetGen.Checks.Crafting;

/// <summary>The game loads a recipe whose bench, category or tier is wrong, and then never offers it.</summary>
internal sealed class BenchChecks(CheckContext context, PackRecipe recipe, JsonElement requirement, KnownBench known)
{
    /// <summary>The game's own files park unfinished recipes at this bench, and packs copy them.</summary>
    private const string NoBench = "TODO";

    private BenchFacts Bench => known.Facts;

    /// <summary>A definition is held to what is known; another author may have a newer game, or a mod that adds tabs.</summary>
    private bool IsCertain => recipe.Asset.File?.Origin is not null || (known.IsCurrent && !context.LeansOnUnseenMod);

    /// <summary>
    /// A structural bench only sorts by its categories, and offers a recipe of any other too. A dependency may give any
    /// bench more of them.
    /// </summary>
    private bool MayWorkUnlisted =>
        recipe.Asset.File?.Origin is null
        && Bench.Categories.Count > 0
        && (Bench.Type == BenchFacts.Structural || context.NeedsUnseenMod);

    public static void Check(CheckContext context, List<PackRecipe> recipes)
    {
        var benches = recipes.Count == 0 ? [] : KnownBenches.Of(context);
        foreach (var recipe in recipes.Where(recipe => !recipe.IsUnchanged))
        {
            foreach (var requirement in recipe.Json.Get("BenchRequirement").Items)
            {
                if (requirement.Get("Id") is not { Text: { } id and not NoBench } written)
                {
                    continue;
                }

                if (benches.TryGetValue(id, out var known))
                {
                    new BenchChecks(context, recipe, requirement, known).Check();
                    continue;
                }

                if (context.MayBePatchedIn(id) || IsOfUnseenMod(context, id, benches.Keys))
                {
                    context.Unverified.Add("bench", id, () => recipe.Asset.PositionOf(written));
                    continue;
                }

                var shortNames = recipe.Asset.File?.Origin is null
                    ? []
                    : context.Game.Benches.Select(bench => bench.ShortName);
                var meant = Spelling.Nearest(id, benches.Keys.Concat(shortNames.OfType<string>()));
                context.Diagnostics.Report(
                    Codes.UnknownBench,
                    recipe.Asset.PositionOf(written),
                    $"no bench '{id}' is known",
                    Spelling.DidYouMean(meant),
                    fix: Guess(recipe.Asset, written, meant)
                );
            }
        }
    }

    private static Fix? Guess(Asset asset, JsonElement written, string? meant) =>
        meant is not null && asset.Json is { } json && written.Text is { } name
            ? Fix.Replacing(json.Trace(written), name, meant, isSafe: false)
            : null;

    private static bool IsOfUnseenMod(CheckContext context, string id, IEnumerable<string> known) =>
        context.NeedsUnseenMod && Spelling.Nearest(id, known) is null;

    private void Check()
    {
        var type = requirement.Get("Type");
        if (!Bench.Type.Equals(type.Text ?? BenchFacts.Crafting, StringComparison.OrdinalIgnoreCase))
        {
            Report(type, $"{Bench.Id} is a {Bench.Type} bench", $"Write \"Type\": \"{Bench.Type}\".");
        }

        CheckCategories(requirement.Get("Categories"));
        if (requirement.Get("RequiredTierLevel") is var tier && tier.Number > Bench.Tiers)
        {
            Report(
                tier,
                $"{Bench.Id} has no tier {tier}",
                $"Its highest known tier is {Bench.Tiers}.",
                Bench.HasMoreTiers
            );
        }

        if (Bench.InputSlots.Count > 0 && recipe.Inputs.Count > Bench.InputSlots.Max())
        {
            CheckSlots(Bench.InputSlots.Max());
        }
    }

    private void CheckCategories(JsonElement categories)
    {
        if (
            Bench.Type == BenchFacts.Crafting
            && (categories.ValueKind != JsonValueKind.Array || categories.GetArrayLength() == 0)
        )
        {
            Report(default, $"a recipe at {Bench.Id} needs a category", Spelling.Suggest("", Bench.Categories));
        }

        foreach (var category in categories.Items)
        {
            if (category.Text is not { } name || Bench.Categories.Contains(name) || context.MayBePatchedIn(name))
            {
                continue;
            }

            if (!context.MayBeExtended && FindPatchThatAdds(name) is { } patch)
            {
                context.Diagnostics.Report(
                    Codes.UnknownBench,
                    patch.Place.Position,
                    $"only this file adds the category '{name}', and the manifest names no plugin that applies it",
                    "Name the plugin among the manifest's dependencies. Without it, no bench offers the category's recipes."
                );
            }
            else if (MayWorkUnlisted && NearMiss.Among(Bench.Categories, name) is null)
            {
                context.Unverified.Add("bench category", name, () => recipe.Asset.PositionOf(category));
            }
            else if (Bench.Categories.Count > 0)
            {
                Report(
                    category,
                    $"{Bench.Id} has no category '{name}'",
                    Spelling.Suggest(name, Bench.Categories),
                    Bench.HasMoreCategories || MayWorkUnlisted,
                    Spelling.Nearest(name, Bench.Categories)
                );
            }
            else if (recipe.Asset.File?.Origin is not null)
            {
                // The game ignores it, but in a definition it shows that another bench was meant.
                Report(category, $"{Bench.Id} has no category '{name}'", "Remove it: this bench has no categories.");
            }
        }
    }

    /// <summary>Each patching plugin has a format of its own, but all spell a new category as the game does.</summary>
    private JsonReference? FindPatchThatAdds(string category) =>
        context
            .Analysis.References.Spelled(category)
            .OfType<JsonReference>()
            .FirstOrDefault(mention =>
                mention is { Type: NameTypes.Unknown, From: { Asset: null, Owner: null } }
                && mention.File.PathOf(mention.Value).Split('.') is [.., "Categories" or "Categories+", "Id"]
            );

    private void CheckSlots(int slots)
    {
        var inputs = recipe.Inputs.DistinctBy(input => input.Name, StringComparer.OrdinalIgnoreCase).Count();
        if (inputs > slots)
        {
            context.Diagnostics.Report(
                Codes.TooManyInputs,
                recipe.Asset.PositionOf(recipe.Json.Get("Input")),
                $"the recipe has {inputs} inputs, and {Bench.Id} holds at most {slots}"
            );
        }
    }

    private void Report(JsonElement value, string message, string hint, bool mayExist = false, string? meant = null) =>
        context.Diagnostics.Report(
            IsCertain && !mayExist ? Codes.NotOnBench : Codes.UnknownBench,
            recipe.Asset.PositionOf(value),
            message,
            hint,
            fix: Guess(recipe.Asset, value, meant)
        );
}
