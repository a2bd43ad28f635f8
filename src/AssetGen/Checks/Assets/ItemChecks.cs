using System.Text.Json;
using AssetGen.Checks.Names;
using AssetGen.Checks.Texts;
using AssetGen.Checks.Upgrades;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Content;
using AssetGen.Packs;

namespace AssetGen.Checks.Assets;

/// <summary>What can be said of an item only with its parents, or the pack's other assets, in view.</summary>
internal sealed class ItemChecks(CheckContext context)
{
    private HashSet<string> GatherTypes => field ??= ListGatherTypes();

    private HashSet<Asset?> Parents =>
        field ??= [.. context.Assets.OwnOf(AssetType.Item).Select(context.Assets.ParentOf)];

    private HashSet<string> Tabs => field ??= ListTabs();

    public static void Check(CheckContext context)
    {
        var checks = new ItemChecks(context);
        foreach (var item in context.Assets.OwnOf(AssetType.Item))
        {
            if (item.Json is not null)
            {
                checks.CheckName(item);
                if (!IsTemplate(item))
                {
                    checks.CheckLooks(item);
                }

                checks.CheckOverrides(item);
                checks.CheckTabs(item);
                checks.CheckGatherType(item);
            }
        }
    }

    private void CheckName(Asset item)
    {
        var name = context.Assets.Resolve(item)["TranslationProperties"]["Name"];
        if (name.Giver == item)
        {
            return;
        }

        var usual = $"server.items.{item.Id}.name";
        if (name.Value.Text is { } key && key != usual && context.Texts.Has(usual))
        {
            context.Diagnostics.Report(
                Codes.InheritedName,
                item.PositionOf(item.Root.Get("Parent")),
                $"'{item.Id}' takes the name of '{name.Giver?.Id}', so its own text '{usual}' is never shown",
                $"Add \"TranslationProperties\": {{ \"Name\": \"{usual}\" }}."
            );
        }
        else if (name.IsAbsent && item is { Json: { } json } && !IsTemplate(item))
        {
            TextReferences.Check(new Walk(context, json, item).Root("Name"), usual);
        }
    }

    private static bool IsTemplate(Asset item) => item.Id.Contains("Template", StringComparison.Ordinal);

    /// <summary>An item that has no part of a look is a stand-in or a parent, and is not meant to be seen.</summary>
    private void CheckLooks(Asset item)
    {
        BlockChecks.Check(context, item);
        var resolved = context.Assets.Resolve(item);
        var lacking =
            !resolved[AssetType.Block].IsAbsent ? null
            : resolved["Model"].IsAbsent
                ? (resolved["Icon"].Value.Exists || resolved["Texture"].Value.Exists ? "Model" : null)
            : resolved["Texture"].IsAbsent && !context.Media.DrawsNothing(resolved["Model"].Value.Text) ? "Texture"
            : null;
        if (lacking is not null && !Parents.Contains(item))
        {
            context.Diagnostics.Report(
                Codes.NoLook,
                item.Position,
                $"'{item.Id}' is no block and has no '{lacking}', so it has no look of its own"
            );
        }
    }

    private void CheckOverrides(Asset item)
    {
        if (context.Assets.ParentOf(item) is not { } parent)
        {
            return;
        }

        Compare("Armor", item.Root.Get("Armor"), context.Assets.Resolve(parent)["Armor"].Value, "ArmorSlot");
        Compare(
            "Breaking",
            item.Root.Get("BlockType").Get("Gathering").Get("Breaking"),
            context.Assets.Resolve(parent)["BlockType"]["Gathering"].Value.Get("Breaking"),
            "GatherType"
        );

        void Compare(string name, JsonElement own, JsonElement inherited, string key)
        {
            if (own.Exists && !own.Get(key).Exists && inherited.Get(key).Text is { } lost)
            {
                context.Diagnostics.Report(
                    Codes.PartlyOverridden,
                    item.PositionOf(own),
                    $"'{name}' replaces that of '{parent.Id}' whole, and so has no '{key}'",
                    $"Repeat \"{key}\": \"{lost}\" here, with any other key that it should keep."
                );
            }
        }
    }

    private void CheckTabs(Asset item)
    {
        foreach (var entry in item.Root.Get("Categories").Items)
        {
            // The game's own items also use bare words, which name no tab.
            if (entry.Text is not { } tab || !tab.Contains('.') || Tabs.Contains(tab))
            {
                continue;
            }

            if (
                item.Json is { } json
                && context.Assets.Shapes.Find(AssetType.Item).FindRetired($"Categories:{tab}") is { } retired
            )
            {
                var (hint, fix) = UpgradeAdvice.For(new Field(new(context, json, item), "Categories", entry), retired);
                context.Diagnostics.Report(
                    Codes.UnknownTab,
                    item.PositionOf(entry),
                    $"since {retired.Since}, the creative library has no tab '{tab}'",
                    hint,
                    fix: fix
                );
                continue;
            }

            var section = tab[..tab.IndexOf('.')];
            var isKnown = context.Assets.Find(AssetType.Category, section) is { } found
                ? found.Json is not null || found.Owner?.Tabs.Count > 0
                : context.Assets.OutsideOf(AssetType.Category).Count > 0 && !context.LeansOnUnseenMod;
            var isNearMiss = context.Surroundings.Game is not null && NearMiss.Among(Tabs, tab) is not null;
            if ((isKnown || isNearMiss) && !context.MayBePatchedIn(tab[(tab.LastIndexOf('.') + 1)..]))
            {
                context.Diagnostics.Report(
                    Codes.UnknownTab,
                    item.PositionOf(entry),
                    $"the creative library has no tab '{tab}'",
                    context.Missing.Suggest(tab, Tabs)
                );
            }
        }
    }

    private void CheckGatherType(Asset item)
    {
        var type = item.Root.Get("BlockType").Get("Gathering").Get("Breaking").Get("GatherType");
        if (type.Text is { } name && !context.Game.GatherTypes.Contains(name) && !GatherTypes.Contains(name))
        {
            context.Diagnostics.Report(
                Codes.UnknownGatherType,
                item.PositionOf(type),
                $"no tool is known that gathers '{name}'",
                context.Missing.Suggest(name, context.Game.GatherTypes.Concat(GatherTypes))
            );
        }
    }

    private HashSet<string> ListTabs()
    {
        // An index may be older than the target, and lack the tabs that have come since.
        HashSet<string> tabs = new(
            context.Surroundings.Game is { IsIndex: false } ? [] : context.Game.LibraryTabs,
            StringComparer.OrdinalIgnoreCase
        );
        foreach (var section in context.Assets.OwnOf(AssetType.Category))
        {
            tabs.UnionWith(LibraryTabs.Of(section.Id, section.Root));
        }

        foreach (var neighbour in context.Surroundings.Neighbours)
        {
            tabs.UnionWith(
                neighbour.Tabs.Where(tab =>
                    !neighbour.IsIndex
                    || context.Assets.Shapes.Find(AssetType.Item).FindRetired($"Categories:{tab}") is null
                )
            );
        }

        return tabs;
    }

    private HashSet<string> ListGatherTypes()
    {
        var assets = context.Assets;
        var tools = assets
            .OwnOf(AssetType.Item)
            .Concat(assets.OutsideOf(AssetType.Item).Where(item => item.Owner is { IsGame: false }));
        return
        [
            .. assets.OwnOf("ItemToolSpec").Concat(assets.OutsideOf("ItemToolSpec")).Select(spec => spec.Id),
            .. tools
                .SelectMany(tool => tool.Root.Get("Tool").Get("Specs").Items)
                .Select(spec => spec.Get("GatherType").Text)
                .OfType<string>(),
        ];
    }
}
