using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>What follows for a plain item from being a piece of armour.</summary>
internal static class WornArmor
{
    public static void AddTo(JsonObject item, Item piece, ItemArmor armor)
    {
        if (armor.Equips ?? piece is { ParentId: null, Bare: false })
        {
            item.Patch(Map(("Interactions", Equipping())));
        }

        if (!piece.Has(nameof(piece.MaxStack)))
        {
            // The game then lets armour stack to one.
            item.Remove("MaxStack");
        }
    }

    public static JsonObject Equipping() =>
        Map(
            ("Primary", ItemParts.Chain(Map(("Type", "EquipItem")))),
            ("Secondary", ItemParts.Chain(Map(("Type", "EquipItem"))))
        );
}
