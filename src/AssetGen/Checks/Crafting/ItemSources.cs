using AssetGen.Analysis;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Crafting;

/// <summary>The ways to an item other than a recipe.</summary>
internal static class ItemSources
{
    /// <summary>
    /// The ids of all items that something may give. It errs on the generous side, and counts an item that anything
    /// but a recipe or a list names, since the others are reported as faults.
    /// </summary>
    public static HashSet<string> Of(CheckContext context)
    {
        HashSet<string> given = new(StringComparer.OrdinalIgnoreCase);
        foreach (var reference in context.Analysis.References.All)
        {
            if (MayGive(reference))
            {
                given.Add(reference.Name);
            }
        }

        foreach (var item in context.Assets.OwnOf(AssetType.Item))
        {
            if (!given.Contains(item.Id) && (IsOre(item, context) || IsReplacement(item, context)))
            {
                given.Add(item.Id);
            }
        }

        return given;
    }

    /// <summary>Assets of these types sort items or turn them into others, and bring none into the world.</summary>
    public static bool GivesNothing(AssetType type) =>
        type.Name is AssetType.Recipe or AssetType.ResourceType or AssetType.Category or "BlockSet" or "BlockGroup";

    /// <summary>Whether it is a block of ore or a gem, which is meant to lie in the ground.</summary>
    public static bool IsOre(Asset item, CheckContext context) =>
        item.Root.Get(AssetType.Block).Exists
        && (HasTag(item, "Type", "Ore", context) || HasTag(item, "Family", "Gem", context));

    /// <summary>The game or another mod has an asset of this id, and so has its own ways to it.</summary>
    public static bool IsReplacement(Asset asset, CheckContext context) =>
        asset.File?.Replaces == true || context.Assets.FindOutside(asset.Type.Name, asset.Id) is not null;

    /// <summary>
    /// Without the game's names, an asset may be a copy of one of the game's. A pack cannot rename those, so an item
    /// with a text of the pack's is new.
    /// </summary>
    public static bool IsSurelyNew(Asset asset, CheckContext context) =>
        context.Surroundings.Game is not null
        || asset.File?.Origin is not null
        || (
            asset.Root.Get("TranslationProperties").Get("Name").Text is { } key
            && context.Texts.InEnglish.ContainsKey(key)
        );

    private static bool MayGive(Reference reference) =>
        reference.From.Asset switch
        {
            null => reference.Relation != Relations.Shows,
            { Type.Name: AssetType.Item } item => reference.Type is AssetType.Item or NameTypes.Unknown
                && reference.Relation != Relations.Inherits
                && reference.Name != item.Id
                && !(reference is JsonReference written && JsonFile.IsWithin(written.Value, item.Root.Get("Recipe"))),
            var asset => !GivesNothing(asset.Type),
        };

    private static bool HasTag(Asset item, string key, string value, CheckContext context)
    {
        foreach (var tag in context.Assets.Resolve(item)["Tags"][key].Value.Items)
        {
            if (tag.Text == value)
            {
                return true;
            }
        }

        return false;
    }
}
