using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Economy;

internal static class DropGenerator
{
    public static void Generate(GeneratorContext context, DropList list)
    {
        var diagnostics = context.Diagnostics;
        diagnostics.RequireAny(list, $"'{list.Id}'", nameof(list.Items), nameof(list.OneOf));
        if (!list.Has(nameof(list.OneOf)))
        {
            diagnostics.ReportIdle(list, "without 'oneOf'", nameof(list.Rolls));
        }

        if (list.OneOf is not [] && list.OneOf.All(drop => drop.Chance == 0))
        {
            diagnostics.Report(
                Codes.BadValue,
                list.PositionOf(nameof(list.OneOf)),
                "every weight in 'oneOf' is 0, so nothing can be picked",
                "Give one of the drops a weight above 0."
            );
        }

        JsonObject[] choice = list.OneOf is [] ? [] : [Choice(list, diagnostics)];
        var container =
            list.Items is [] && choice is [var only] ? only : Each([.. Certain(list.Items, diagnostics), .. choice]);
        context.AddAsset("Server/Drops/", list.Id, Map(("Container", container)), list);
    }

    /// <summary>A list that is written inside the block that drops it.</summary>
    public static JsonObject Inline(IReadOnlyList<Drop> drops, GeneratorContext context) =>
        Map(("Container", Each([.. Certain(drops, context.Diagnostics)])));

    /// <summary>Only in a choice does a drop of nothing make sense.</summary>
    private static IEnumerable<JsonObject> Certain(IReadOnlyList<Drop> drops, DiagnosticBag diagnostics)
    {
        foreach (var drop in drops)
        {
            diagnostics.RequireAny(drop, "a drop", nameof(drop.Item), nameof(drop.List));
            yield return Container(drop, diagnostics);
        }
    }

    private static JsonObject Each(JsonObject[] containers) =>
        containers is [] ? Map(("Type", "Empty")) : Map(("Type", "Multiple"), ("Containers", List(containers)));

    private static JsonObject Choice(DropList list, DiagnosticBag diagnostics) =>
        Map(("Type", "Choice"), ("Containers", ListOrNull(list.OneOf.Select(drop => Container(drop, diagnostics)))))
            .Patch(Figures.Range(list.Rolls, "RollsMin", "RollsMax"));

    private static JsonObject Container(Drop drop, DiagnosticBag diagnostics)
    {
        JsonNode? weight = drop.Has(nameof(drop.Chance)) ? drop.Chance : null;
        if (drop.List is { } list)
        {
            diagnostics.ReportIdle(drop, "beside 'list'", nameof(drop.Item), nameof(drop.Quantity));
            return Map(("Type", "Droplist"), ("Weight", weight), ("DroplistId", list));
        }

        if (drop.Item is null)
        {
            return Map(("Type", "Empty"), ("Weight", weight));
        }

        var (id, count, _) = Ingredient.Parse(drop.Item);
        var quantity = drop.Quantity is [] && count > 1 ? [count] : drop.Quantity;
        var item = Map(("ItemId", id)).Patch(Figures.Range(quantity, "QuantityMin", "QuantityMax"));
        return Map(("Type", "Single"), ("Weight", weight), ("Item", item));
    }
}
