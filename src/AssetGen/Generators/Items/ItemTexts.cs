using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Generators.Texts;
using AssetGen.Generators.Values;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

internal static class ItemTexts
{
    /// <summary>Adds an item's name and description, and gives their keys; null where it has neither.</summary>
    public static JsonObject? Add(GeneratorContext context, ItemDraft draft, ItemDefinition item)
    {
        // Under a key of the author's own, the texts may be in any file of the pack or the game, so none is made up.
        var crafted = item as CraftedItem;
        var ownKey = crafted?.TextKey;
        if (ownKey?.Any(letter => !char.IsLetterOrDigit(letter) && letter is not ('.' or '_' or '-')) == true)
        {
            context.Diagnostics.Report(
                Codes.BadValue,
                item.PositionOf(nameof(CraftedItem.TextKey)),
                $"'{ownKey}' cannot be the key of a text",
                "Use letters, digits, dots and underscores, like items.{id}."
            );
            return null;
        }

        var key = ownKey ?? $"items.{context.ModId}.{draft.Id}";
        if (crafted?.LiteralName is not null)
        {
            context.Diagnostics.ReportIdle(item, "beside 'literalName'", nameof(item.Name));
        }

        if (crafted?.LiteralDescription is not null)
        {
            context.Diagnostics.ReportIdle(item, "beside 'literalDescription'", nameof(item.Description));
        }

        var name = crafted?.LiteralName
            ?? AddOne("name", item.Name, draft.Name)
            ?? (ownKey is null ? null : $"{LangPath.ServerPrefix}{key}.name");
        var isUndescribed = crafted is { Bare: true, Description: null };
        var description = crafted?.LiteralDescription
            ?? (isUndescribed ? null : AddOne("description", item.Description, draft.Description));
        var keys = Map(("Name", name), ("Description", description));
        return keys.Count == 0 ? null : keys;

        string? AddOne(string part, Text? given, Phrase? usual) =>
            context.AddText(
                $"{key}.{part}",
                Placeholders.Bind(
                    given,
                    ownKey is null && crafted?.Bare != true ? usual : null,
                    item,
                    context.Settings.Vars
                ),
                Origin.At(item.Locate(part))
            );
    }
}
