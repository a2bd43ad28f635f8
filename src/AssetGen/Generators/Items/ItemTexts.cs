using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats.Lang;
using AssetGen.Generators.Texts;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

internal static class ItemTexts
{
    /// <summary>Adds an item's name and description, and gives their keys; null where it has neither.</summary>
    public static JsonObject? Add(GeneratorContext context, ItemDraft draft, ItemDefinition item)
    {
        // Under a key of the author's own, the texts may be in any file of the pack or the game, so none is made up.
        var ownKey = (item as CraftedItem)?.TextKey;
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
        var keys = Map(
            (
                "Name",
                AddOne("name", item.Name, draft.Name) ?? (ownKey is null ? null : $"{LangPath.ServerPrefix}{key}.name")
            ),
            ("Description", AddOne("description", item.Description, draft.Description))
        );
        return keys.Count == 0 ? null : keys;

        string? AddOne(string part, Text? given, Phrase? usual) =>
            context.AddText(
                $"{key}.{part}",
                Placeholders.Bind(given, ownKey is null ? usual : null, item, context.Settings.Vars),
                Origin.At(item.Locate(part))
            );
    }
}
