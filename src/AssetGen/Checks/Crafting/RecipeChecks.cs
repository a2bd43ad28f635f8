using System.Text.Json;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game.Crafting;

namespace AssetGen.Checks.Crafting;

/// <summary>Keys of a recipe that are each sound and do not go together.</summary>
internal static class RecipeChecks
{
    public static void Check(CheckContext context, List<PackRecipe> recipes)
    {
        foreach (var recipe in recipes)
        {
            CheckOutput(recipe, context.Diagnostics);
            foreach (var bench in recipe.Json.Get("BenchRequirement").Items)
            {
                CheckAtBench(recipe, bench, context.Diagnostics);
            }
        }
    }

    /// <summary>What a recipe or a bench's upgrade takes.</summary>
    public static void CheckInputs(in Field inputs)
    {
        foreach (var material in inputs.Value.Items)
        {
            var input = inputs with { Value = material };

            // Published packs turn a recipe off with an input of {}.
            if (material.Get("Quantity").Exists && material.GetPropertyCount() == 1)
            {
                input.Report(
                    Codes.Inconsistent,
                    "this input names nothing",
                    "Give it an ItemId, a ResourceTypeId or an ItemTag."
                );
            }

            if (
                material.Get("Metadata") is { ValueKind: JsonValueKind.Object } metadata
                && metadata.GetPropertyCount() == 0
            )
            {
                input["Metadata"]
                    .Report(
                        Codes.Inconsistent,
                        "an input with empty 'Metadata' matches no ordinary stack",
                        "Remove the key."
                    );
            }
        }
    }

    private static void CheckOutput(PackRecipe recipe, DiagnosticBag diagnostics)
    {
        if (!recipe.IsEmbedded && !recipe.Json.Get("PrimaryOutput").Exists)
        {
            diagnostics.Report(
                recipe.Outputs.Count == 0 ? Codes.BadRecipe : Codes.Inconsistent,
                recipe.Asset.Position,
                "a recipe in a file of its own needs 'PrimaryOutput'",
                "Add it, with the ItemId and Quantity of what the recipe is listed as."
            );
        }
    }

    private static void CheckAtBench(PackRecipe recipe, JsonElement bench, DiagnosticBag diagnostics)
    {
        var (type, knowledge) = (bench.Get("Type").Text, recipe.Json.Get("KnowledgeRequired"));
        if (knowledge.IsTrue && type is BenchFacts.Processing or BenchFacts.Structural)
        {
            Report(Codes.BadRecipe, knowledge, $"a {type} recipe cannot have 'KnowledgeRequired'", "Remove the key.");
        }

        if (type == "DiagramCrafting" && recipe.Outputs.Count > 1)
        {
            Report(Codes.BadRecipe, recipe.Json.Get("Output"), $"a {type} recipe has one output", "Remove the others.");
        }

        // Where the recipe has a bench too, the time is that bench's, as in the game's own crude tools.
        if (
            IsByHand(bench)
            && recipe.Json.Get("TimeSeconds") is { Number: > 0 } time
            && recipe.Json.Get("BenchRequirement").Items.All(IsByHand)
            && time.Number != recipe.Original.Get("TimeSeconds").Number
        )
        {
            Report(Codes.TimedFieldcraft, time, "a recipe that is made by hand cannot take time", null);
        }

        static bool IsByHand(JsonElement requirement) => requirement.Get("Id").Text == "Fieldcraft";

        void Report(Code code, JsonElement value, string message, string? hint) =>
            diagnostics.Report(code, recipe.Asset.PositionOf(value), message, hint);
    }
}
