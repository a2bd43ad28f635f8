using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Generators.Values;
using AssetGen.Imaging;

namespace AssetGen.Generators.Items;

/// <summary>Writes the keys of a definition that each settle one of the game's values, over what its kind gave.</summary>
internal static class ItemTraits
{
    /// <summary>Adds the keys that start from a parent's values, or that do more than write one.</summary>
    public static void AddDerived(
        KindContext context,
        JsonObject item,
        CraftedItem definition,
        string id,
        ParentItem? parent
    )
    {
        if (definition is Item { Armor: { } armor } piece)
        {
            WornArmor.AddTo(item, piece, armor);
        }

        if (
            definition is Item and ({ Weapon: not null } or { Tool: not null })
            && !definition.Has(nameof(definition.MaxStack))
        )
        {
            // The game then lets a weapon or a tool stack to one.
            item.Remove("MaxStack");
        }

        if (definition is { ParentId: null, HeldModel: null } && (item["Model"] ?? definition.Set?["Model"]) is null)
        {
            context.Diagnostics.ReportIdle(
                definition,
                "on a block, which gives off its own light in the hand",
                nameof(definition.HeldLight)
            );
        }

        if (definition.Placed is not { } placed)
        {
            return;
        }

        if (CanBePlaced(item, definition, parent))
        {
            PlacedTraits.AddTo(context, item, definition, id, placed, parent);
        }
        else
        {
            context.Diagnostics.ReportIdle(definition, "on an item that is no block", nameof(definition.Placed));
        }
    }

    /// <summary>Adds the keys that name their place. They come last, so that they win over a copy of a parent's.</summary>
    public static JsonObject AddDirect(DiagnosticBag diagnostics, JsonObject item, CraftedItem definition, string id)
    {
        var forms = new GameForms(id, [.. definition.Placed?.States.Keys ?? []]);
        return new DirectKeyWriter(forms, diagnostics).WriteInto(item, definition);
    }

    public static bool CanBePlaced(JsonObject item, CraftedItem definition, ParentItem? parent) =>
        item[AssetType.Block] is not null || (definition.ParentId is not null && parent is not { IsNoBlock: true });

    /// <summary>The game reads <c>#RGB</c> and <c>#RRGGBB</c> in either case, so an imported colour keeps its spelling.</summary>
    public static string? AsWritten(string? color) =>
        color is null or ['#', _, _, _] or ['#', _, _, _, _, _, _] ? color : Rgb.Parse(color).ToString();
}
