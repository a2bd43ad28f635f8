using AssetGen.Definitions;
using AssetGen.Definitions.Keys;
using AssetGen.Definitions.Origins;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Crafting;
using AssetGen.Packs;

namespace AssetGen.Generators.Renaming;

/// <summary>
/// Keeps the ids that <c>renamedFrom</c> implies: each item, block and creature gets a hidden copy under each earlier
/// id. <c>game/releases/losses.tsv</c> says why the game's block migrations cannot do this.
/// </summary>
internal sealed class KeptIdGenerator(GeneratorContext context, AssetCatalogue assets)
{
    private readonly FormerIds formerIds = new(context.Definitions);
    private readonly Dictionary<string, Asset> claimed = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<SourcePosition> refused = [];
    private readonly List<Recipe> exchanges = [];

    /// <summary>Gives the recipes that exchange an old stack for the new item.</summary>
    public static IReadOnlyList<Recipe> Generate(GeneratorContext context, PackView pack)
    {
        if (!pack.Files.Any(file => RenamedDefinitionOf(file) is not null))
        {
            return [];
        }

        var assets = new AssetCatalogue(pack.Files, context.Game, context.Surroundings, context.Diagnostics);
        var generator = new KeptIdGenerator(context, assets);
        foreach (var asset in assets.All)
        {
            // A saved creature holds the id of its model beside that of its role.
            if (
                asset is { Json: not null, Type.Name: AssetType.Item or AssetType.Role or AssetType.Model }
                && RenamedDefinitionOf(asset.File) is { } definition
            )
            {
                generator.Keep(asset, definition);
            }
        }

        return generator.exchanges;
    }

    private static Definition? RenamedDefinitionOf(PackFile? file) =>
        file?.Origin is DefinitionOrigin { Options: Definition definition } && definition.Has(FormerIds.Key)
            ? definition
            : null;

    /// <summary>Ore in the ground and a growing plant drop other items, so no player has a stack of them.</summary>
    private static bool IsHeld(Asset asset, Definition definition) =>
        asset.Type.Name == AssetType.Item && definition is not (OreBlock or Crop);

    private void Keep(Asset asset, Definition definition)
    {
        var id = formerIds.RenamedIdOf(definition);
        foreach (var name in FormerIds.NamesOf(definition).Distinct(StringComparer.OrdinalIgnoreCase))
        {
            if (formerIds.Of(asset.Id, id, name) is not { } oldId)
            {
                continue;
            }

            var position = definition.FindGiven(FormerIds.Key)?.Source?.Find(name)
                ?? definition.PositionOf(FormerIds.Key);
            if (FindFault(asset, definition, oldId) is not { } fault)
            {
                Add(asset, definition, oldId);
            }
            else if (refused.Add(position))
            {
                context.Diagnostics.Report(Codes.OldIdTaken, position, fault);
            }
        }
    }

    private string? FindFault(Asset asset, Definition definition, string oldId)
    {
        var type = asset.Type.Name;
        if (definition is ItemChange)
        {
            return $"'{asset.Id}' is a change to another pack's item, and has no id of its own to rename";
        }

        if (assets.FindOwn(type, oldId) is { } holder)
        {
            return holder == asset ? $"'{asset.Id}' cannot be renamed from itself; the game takes an id in any case"
                : RenamedDefinitionOf(holder.File) is null
                    ? $"the earlier id '{oldId}' is still defined, at {holder.Position}"
                : $"the earlier id '{oldId}' is in use at {holder.Position}; renames cannot form a chain or a cycle";
        }

        if (assets.FindOutside(type, oldId) is { } outside)
        {
            return $"the earlier id '{oldId}' belongs to {(outside.Owner?.IsGame == true ? "the game" : "another mod")}";
        }

        return claimed.TryGetValue($"{type} {oldId}", out var first)
            ? $"'{oldId}' is already an earlier id of '{first.Id}', at {first.Position}"
            : null;
    }

    private void Add(Asset asset, Definition definition, string oldId)
    {
        claimed[$"{asset.Type.Name} {oldId}"] = asset;
        var path = $"{asset.Type.Folder}Renamed/{oldId}{asset.Type.Extension}";
        context.Add(PackFile.Generated(path, new KeptCopy(asset, oldId).Make().ToBytes(), definition.Origin));
        if (IsHeld(asset, definition))
        {
            var exchange = new Recipe($"{oldId}_Exchange")
            {
                Input = [$"1x {oldId}"],
                Output = [$"1x {asset.Id}"],
                Set = GameJson.Map((KeptAssets.MarkKey, KeptAssets.MarkFor(asset.Id))),
                Position = definition.PositionOf(FormerIds.Key),
            };
            exchanges.Add(exchange.Over(DerivedRecipe.AtWorkbench(context)));
        }
    }
}
