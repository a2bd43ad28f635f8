using AssetGen.Checks.Packaging;
using AssetGen.Checks.Values;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Formats.Prefabs;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Checks.Prefabs;

/// <summary>Looks up the blocks that prefabs place, and their states. The game shows a placeholder for any that it lacks.</summary>
internal sealed class PlacedBlocks(CheckContext context)
{
    private readonly Dictionary<Asset, Form> forms = [];

    /// <summary>A missing block has one finding in a file, however many of its states the file has.</summary>
    private readonly HashSet<(SourceFile File, string Block)> missed = [];

    /// <summary>A patch may give these assets a block or a state that their files do not show.</summary>
    private HashSet<string> PatchedIds =>
        field ??= new(
            context.Files.Where(file => PatchChecks.IsPatch(file.Path)).Select(file => file.Id.Split('.')[0]),
            StringComparer.OrdinalIgnoreCase
        );

    public void Check(PrefabName name, int? blockIdVersion)
    {
        var migrations = context.Analysis.BlockMigrations;
        var (id, state) = BlockState.Parse(migrations.Apply(name.Text, blockIdVersion));
        if (context.Assets.Find(AssetType.Block, id) is { } asset)
        {
            if (migrations.AreKnownFrom(blockIdVersion) && !PatchedIds.Contains(id))
            {
                CheckForm(asset, state, name.Place);
            }
        }
        else if (!IsBuiltIn(id) && missed.Add((name.Place.File, id)))
        {
            var field = Field.At(context, name.Key, name.Place);
            if (migrations.AreKnownFrom(blockIdVersion))
            {
                context.Names.ToAsset(field, AssetType.Block, id);
            }
            else
            {
                var own = context.Assets.OwnOf(AssetType.Item).Select(item => item.Id);
                context.Missing.Doubt(field, "block", id, own);
            }
        }
    }

    private bool IsBuiltIn(string id) =>
        context.Types.Named(AssetType.Block)?.BuiltInIds.Contains(id, StringComparer.OrdinalIgnoreCase) == true;

    private void CheckForm(Asset asset, string? state, SourcePosition place)
    {
        if (!forms.TryGetValue(asset, out var form))
        {
            forms[asset] = form = FormOf(asset);
        }

        if (!form.MayBeBlock)
        {
            if (missed.Add((place.File, asset.Id)))
            {
                context.Diagnostics.Report(
                    Codes.UnplaceableBlock,
                    place,
                    $"the item '{asset.Id}' has no 'BlockType', so it is no block",
                    "Name a block, or give the item a 'BlockType'.",
                    cause: "item"
                );
            }
        }
        else if (state is not null && form.States?.Contains(state, StringComparer.OrdinalIgnoreCase) == false)
        {
            context.Diagnostics.Report(
                Codes.UnplaceableBlock,
                place,
                $"the block '{asset.Id}' has no state '{state}'",
                form.States is [] ? $"It has no states. Write '{asset.Id}'." : Spelling.Suggest(state, form.States),
                cause: "state"
            );
        }
    }

    /// <summary>What any parent has counts, since a finding must hold however the game merges them.</summary>
    private Form FormOf(Asset asset)
    {
        if (!context.Assets.Resolve(asset).IsWhole)
        {
            return new(MayBeBlock: true, States: null);
        }

        var (isBlock, states) = (false, new List<string>());
        HashSet<Asset> visited = [];
        for (var giver = asset; giver is not null && visited.Add(giver); giver = context.Assets.ParentOf(giver))
        {
            var isItem = giver.Type.Name == AssetType.Item;
            var block = isItem ? giver.Root.Get(AssetType.Block) : giver.Root;
            if (isItem && (block.Text is not null || block.Get(AssetCatalogue.ParentKey).Exists))
            {
                return new(MayBeBlock: true, States: null);
            }

            isBlock |= block.Exists;
            states.AddRange(block.Get("State").Get("Definitions").Properties.Select(entry => entry.Name));
        }

        return new(isBlock, [.. states.Distinct()]);
    }

    /// <param name="MayBeBlock">False for an item that surely has no block.</param>
    /// <param name="States">Null where some of them may lie in a file that cannot be seen.</param>
    private sealed record Form(bool MayBeBlock, string[]? States);
}
