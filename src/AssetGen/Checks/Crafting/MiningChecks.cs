using System.Text.Json;
using AssetGen.Analysis;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Game.Content;
using AssetGen.Game.Kinds;
using AssetGen.Packs;

namespace AssetGen.Checks.Crafting;

/// <summary>Finds rock that is too hard for the game's pickaxes, and for all of the pack's that can be made without it.</summary>
internal sealed class MiningChecks(CheckContext context, List<PackRecipe> recipes, string gatherType)
{
    private const int BestTier = 6;

    /// <summary>The ids of the pack's items that players cannot have yet.</summary>
    private readonly HashSet<string> lacking = new(StringComparer.OrdinalIgnoreCase);

    public static void Check(CheckContext context, List<PackRecipe> recipes)
    {
        var tiered = context.Assets.OwnOf(AssetType.Item).Where(item => QualityOf(item) > 1).ToList();

        // A plugin or a mod that was not given may bring a better pickaxe.
        if (tiered is [] || context.MayBeExtended || context.FollowsErrors)
        {
            return;
        }

        var gatherType = context.Game.Parts["pickaxe.gatherType"];
        var best = context.Game.Gear.Piece("Pickaxe", BestTier).Specs.Single(spec => spec.GatherType == gatherType);
        var hard = tiered.FindAll(block => QualityOf(block) > best.Quality && TakesOnly(block, gatherType));
        if (hard is not [])
        {
            new MiningChecks(context, recipes, gatherType).Check(hard, best.Quality);
        }
    }

    private static JsonElement GatheringOf(Asset item) => item.Root.Get(AssetType.Block).Get("Gathering");

    private static double QualityOf(Asset block) => GatheringOf(block).Get("Breaking").Get("Quality").Number ?? 0;

    private static bool TakesOnly(Asset block, string gatherType) =>
        GatheringOf(block) is var ways
        && ways.Get("Breaking").Get("GatherType").Text == gatherType
        && !ways.Get("Soft").Exists
        && !ways.Get("Harvest").Exists;

    private void Check(List<Asset> hard, int gamesBest)
    {
        // Whatever is neither crafted nor mined from these blocks is taken to be at hand.
        lacking.UnionWith(recipes.SelectMany(recipe => recipe.Outputs, (_, output) => output.Name));
        lacking.UnionWith(hard.SelectMany(YieldOf));
        lacking.RemoveWhere(id =>
            context.Assets.FindOwn(AssetType.Item, id) is not { } item || ItemSources.IsReplacement(item, context)
        );
        lacking.ExceptWith(context.Analysis.References.All.Where(IsAnotherSource).Select(reference => reference.Name));

        var tools = context
            .Assets.Everything.Where(asset => asset.Type.Name == AssetType.Item && ReachOf(asset) > gamesBest)
            .ToList();
        int before;
        do
        {
            before = lacking.Count + hard.Count;
            foreach (var recipe in recipes.Where(recipe => !recipe.Inputs.Exists(IsLacking)))
            {
                lacking.ExceptWith(recipe.Outputs.Select(output => output.Name));
            }

            var reach = tools.Where(tool => !lacking.Contains(tool.Id)).Select(ReachOf).DefaultIfEmpty().Max();
            lacking.ExceptWith(hard.Where(block => QualityOf(block) <= reach).SelectMany(YieldOf));
            hard.RemoveAll(block => QualityOf(block) <= reach);
        } while (lacking.Count + hard.Count < before);

        foreach (var sameTier in hard.GroupBy(QualityOf))
        {
            var reason = tools.Find(tool => ReachOf(tool) >= sameTier.Key) is { } locked
                ? $"'{locked.Id}' cannot be made without one"
                : "the pack has none";
            foreach (var group in NameGroup.Of(sameTier))
            {
                context.Diagnostics.Report(
                    Codes.Unminable,
                    group.Position,
                    $"mining {group} takes a pickaxe of tier {sameTier.Key}; the game's best is {gamesBest}, and {reason}"
                );
            }
        }

        bool IsAnotherSource(Reference reference) =>
            reference.Relation
                is not (Relations.Takes or Relations.Makes or Relations.Lists or Relations.Shows or Relations.Inherits)
            && reference.Type == AssetType.Item
            && reference.From.Asset is { } giver
            && !ItemSources.GivesNothing(giver.Type)
            && !hard.Contains(giver)
            && giver.Id != reference.Name;
    }

    /// <summary>A resource type of the pack's own is at hand once one of its members is.</summary>
    private bool IsLacking(Amount input)
    {
        if (input.Name is not ['$', .. var id])
        {
            return lacking.Contains(input.Name);
        }

        return context.Assets.FindOwn(AssetType.ResourceType, id) is { } type
            && !ItemSources.IsReplacement(type, context)
            && !context
                .ItemTypes.Members.Where(item => !lacking.Contains(item.Id))
                .SelectMany(context.ItemTypes.Of)
                .Any(member => member.Name.Equals(input.Name, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The block itself, and all items that it names.</summary>
    private IEnumerable<string> YieldOf(Asset block) =>
        context
            .Analysis.References.From(block)
            .Where(reference => reference.Type == AssetType.Item && reference.Relation != Relations.Inherits)
            .Select(reference => reference.Name)
            .Append(block.Id);

    /// <summary>The server uses a tool's first spec of the block's gather type.</summary>
    private double ReachOf(Asset item) =>
        context
            .Assets.Resolve(item)["Tool"]["Specs"]
            .Value.Items.FirstOrDefault(spec => spec.Get("GatherType").Text == gatherType)
            .Get("Quality")
            .Number
        ?? 0;
}
