using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Game.Content;
using AssetGen.Generators.Values;
using AssetGen.Packs;

namespace AssetGen.Generators.Equipment;

/// <summary>
/// A piece's <c>wear</c>. The server takes an item's <c>DurabilityLossOnHit</c> from a weapon that hits and from armour
/// that is hit. A tool has such a figure for each set of blocks, and uses the item's for the other blocks.
/// </summary>
internal static class GearWear
{
    private const string Loss = "DurabilityLossOnHit";

    /// <summary>Multiplies the figures that <paramref name="body"/> has, and those that it would inherit.</summary>
    public static void Apply(JsonObject body, GearPiece piece, GearFacts facts, Inherited? parent)
    {
        if (!piece.Has(nameof(piece.Wear)) || facts.Wear is null)
        {
            return;
        }

        var isTool = facts.Specs.Count > 0;
        if (isTool && body["Tool"] is null && parent?["Tool"].ToJson() is JsonObject tool)
        {
            body["Tool"] = tool;
        }

        if (body[Loss] is null && (parent?[Loss].Value.Number ?? (isTool ? null : facts.Wear)) is { } inherited)
        {
            body[Loss] = inherited;
        }

        var byBlocks = body.At("Tool", "DurabilityLossBlockTypes") as JsonArray ?? [];
        foreach (var holder in byBlocks.OfType<JsonObject>().Append(body))
        {
            if (holder[Loss] is JsonValue value && value.TryGetValue(out double loss))
            {
                holder[Loss] = Figures.Tidy(loss * piece.Wear);
            }
        }
    }
}
