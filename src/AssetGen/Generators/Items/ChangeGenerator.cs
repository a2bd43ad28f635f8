using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Crafting;
using AssetGen.Generators.Values;
using AssetGen.Packs;
using static AssetGen.Formats.GameJson;

namespace AssetGen.Generators.Items;

/// <summary>An item that replaces the game's of its id, inherits from that one, and copies what is not handed down.</summary>
internal sealed class ChangeGenerator(KindContext context, ItemChange change)
{
    private const string BlockKey = "BlockType";

    /// <summary>Undefined where AssetGen does not have the game's file.</summary>
    private JsonElement Original { get; } =
        context.Earlier.Assets.FindOutside(AssetType.Item, change.Id)?.Root ?? default;

    public static void Generate(KindContext context, ItemChange change)
    {
        context.Diagnostics.ReportIdle(
            change,
            "on a change, which inherits from the item that it changes",
            nameof(change.Parent)
        );
        new ChangeGenerator(context, change with { Parent = AssetCatalogue.Super, Replaces = true }).Add();
    }

    private void Add()
    {
        var isRecolored = change is { Texture: null, Mask: null } && change.Has(nameof(change.Color));
        var changesBlock = change.Placed is not null || change.Set?[BlockKey] is not null;
        var needsFile = context.HasWholeGame || isRecolored || changesBlock || change.Recipe is { Input: [] };
        if (needsFile && context.NeedOutside(AssetType.Item, change.Id, change.Position) is null)
        {
            return;
        }

        if (!Original.Exists)
        {
            ReportLosses();
        }

        var style = ItemGenerator.Style with
        {
            TextureFolder = $"Resources/{context.ModId}/Changes",
            KeepsTinted = false,
        };
        var body = ItemArt.Of(context, change, change.Id, style).Over(ParentItem.Of(context, change));
        body.Patch(Map(("MaxDurability", change.Durability)));
        body.Patch(Map(("Quality", change.Quality is null ? Original.Get("Quality").Text : null)));
        if (Recipe() is { } recipe)
        {
            body["Recipe"] = recipe;
        }

        var isRestyled = ItemIcons.HasLook(body) || (change.Set is { } patch && ItemIcons.HasLook(patch));
        if (body[BlockKey] is not null || changesBlock)
        {
            body[BlockKey] = WholeBlock().Patch(body[BlockKey] as JsonObject);
        }

        new ItemDraft(change, $"Changes/{change.Id}", Name: null, body) { HasOwnLook = isRestyled }.AddTo(context);
    }

    /// <summary>Without the game's file, neither its quality nor the bench of its recipe can be copied.</summary>
    private void ReportLosses()
    {
        if (!change.Has(nameof(change.Quality)))
        {
            context.Diagnostics.Report(
                Codes.ChangeMayLose,
                change.Position,
                $"'{change.Id}' may lose its quality, since AssetGen does not have the game's file"
            );
        }

        if (change.Recipe is { Bench: null })
        {
            context.Diagnostics.Report(
                Codes.ParentsBenchUnknown,
                change.PositionOf(nameof(change.Recipe)),
                $"the recipe goes to {DerivedRecipe.AtWorkbench(context).Bench}, since AssetGen does not have the file of '{change.Id}', which says where that is made"
            );
        }
    }

    private JsonObject? Recipe()
    {
        var games = Original.Get("Recipe").ToNode() as JsonObject;
        if (change.WithPlaceholdersFilled().Recipe is { } own)
        {
            return games is null
                ? InlineRecipes.Describe(context, own, own.Bare ? new() : DerivedRecipe.AtWorkbench(context), change.Id)
                : InlineRecipes.Patch(context, games, own, change.Id);
        }

        if (!change.Has(nameof(change.Recipe)))
        {
            return games;
        }

        if (Original.Exists && games is null)
        {
            context.Diagnostics.ReportIdle(
                change,
                $"here: the game's file of '{change.Id}' holds no recipe",
                nameof(change.Recipe)
            );
            return null;
        }

        // The game keeps an item's recipe until another replaces it, so it is replaced by one that no bench offers.
        return Map(("Input", List(Map(("ItemId", change.Id), ("Quantity", 1)))));
    }

    /// <summary>A block takes its item's parent for its own, and finds none called "super". So it is copied whole.</summary>
    private JsonObject WholeBlock()
    {
        var block = Original.Get(BlockKey).ToNode() as JsonObject ?? [];
        if (!block.ContainsKey(AssetCatalogue.ParentKey) && Original.Get(AssetCatalogue.ParentKey).Text is { } parent)
        {
            block.Insert(0, AssetCatalogue.ParentKey, parent);
        }

        return block;
    }
}
