using System.Text.Json;
using AssetGen.Checks.Upgrades;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Crafting;
using AssetGen.Packs;

namespace AssetGen.Checks.Assets;

/// <summary>What an item's block needs, with its parents in view, to be seen and used.</summary>
internal static class BlockChecks
{
    public static void Check(CheckContext context, Asset item)
    {
        var own = item.Root.Get(AssetType.Block);
        var drawType = own.Get("DrawType");
        if (drawType.Text is "Model" or "CubeWithModel" && Block()["CustomModel"].IsAbsent)
        {
            context.Diagnostics.Report(
                Codes.Inconsistent,
                item.PositionOf(drawType),
                $"the block is drawn as a {drawType}, but neither it nor a parent has a 'CustomModel'",
                "Give it a CustomModel, or draw it as a Cube."
            );
        }

        if (
            own.Get("Bench") is { Exists: true } bench
            && FindLackingComponent(Block()) is { } component
            && OpensAsBench(context, Block()["Interactions"]["Use"].Value)
        )
        {
            // A block's first components may take the place of those that it inherits.
            var isSafe = !item.HasParent || own.Get("BlockEntity").Exists;
            context.Diagnostics.Report(
                Codes.Inconsistent,
                item.PositionOf(bench),
                $"the block has a 'Bench' but no {component} component, so using it opens nothing",
                $"Add \"BlockEntity\": {{ \"Components\": {{ \"{component}\": {{}} }} }} beside 'Bench'.",
                fix: MissingKeys.Add(item.Json, [AssetType.Block, "BlockEntity", "Components", component], "{}", isSafe)
            );
        }

        if (item.IsChange && IsPartial(own))
        {
            context.Diagnostics.Report(
                Codes.PartlyOverridden,
                item.PositionOf(own),
                "under \"Parent\": \"super\" the game hands nothing down to 'BlockType', so the block loses its look",
                "Write the whole of 'BlockType', or leave it out."
            );
        }

        Inherited Block() => context.Assets.Resolve(item)[AssetType.Block];
    }

    private static bool IsPartial(JsonElement block) =>
        block.ValueKind == JsonValueKind.Object
        && !block.Properties.Any(key => key.Name is "DrawType" or "Textures" or AssetCatalogue.ParentKey);

    /// <summary>The game opens a bench that has no <c>Use</c>. One that has its own needs a component only to do the same.</summary>
    private static bool OpensAsBench(CheckContext context, JsonElement use)
    {
        if (!use.Exists || use.Text is { } known && context.Game.BenchOpeners.Contains(known))
        {
            return true;
        }

        var root = use.Text is { } id ? context.Assets.Find("RootInteraction", id)?.Root ?? default : use;
        return root.Get("Interactions")
            .Items.Any(first =>
                (first.Text ?? first.Get("Type").Text) is { } name && context.Game.BenchOpeners.Contains(name)
            );
    }

    private static string? FindLackingComponent(Inherited block)
    {
        var components = block["BlockEntity"]["Components"];
        return components["BenchBlock"].IsAbsent ? "BenchBlock"
            : block["Bench"]["Type"].Value.Text == BenchFacts.Processing && components["ProcessingBenchBlock"].IsAbsent
                ? "ProcessingBenchBlock"
            : null;
    }
}
