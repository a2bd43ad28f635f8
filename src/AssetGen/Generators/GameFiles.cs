using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Diagnostics;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Generators.Items;
using AssetGen.Packs;

namespace AssetGen.Generators;

/// <summary>What definitions are built on: the pack so far, the mods beside it, and the game where it is at hand.</summary>
internal sealed class GameFiles(GeneratorContext context)
{
    public const string DropList = "ItemDropList";
    public const string Hitbox = "BlockBoundingBoxes";

    private readonly Dictionary<Asset, ParentItem> parents = [];
    private AssetCatalogue? assets;
    private int filesListed;

    /// <summary>Of the pack's own, it knows those that were made before it was first asked, or before <see cref="CatchUp"/>.</summary>
    public AssetCatalogue Assets
    {
        get
        {
            if (assets is null)
            {
                (assets, filesListed) = (context.Catalogue(), context.Pack.Files.Count);
            }

            return assets;
        }
    }

    /// <summary>All of the game can be read, so what is not found does not exist.</summary>
    public bool HasWholeGame => context.Surroundings.Game is { IsIndex: false };

    public static JsonNode? Copy(JsonElement value) => value.ToNode();

    /// <summary>Drops all that has been resolved, since the pack may have replaced some of it by now.</summary>
    public void Forget()
    {
        assets = null;
        parents.Clear();
    }

    /// <summary>Adds the files that were made since <see cref="Assets"/> was listed, at the cost of those alone.</summary>
    public void CatchUp()
    {
        var files = context.Pack.Files;
        assets?.Add(
            Enumerable.Range(filesListed, files.Count - filesListed).Select(index => files[index]),
            context.Diagnostics
        );
        filesListed = files.Count;
    }

    /// <summary>One for all the children of an item.</summary>
    public ParentItem AsParent(Asset item) =>
        parents.TryGetValue(item, out var known) ? known : parents[item] = new(item, Assets, context.Game);

    /// <summary>A readable asset of the game or of another mod. Null after a fault is reported.</summary>
    public Asset? Need(string type, string id, SourcePosition use)
    {
        var asset = Assets.FindOutside(type, id);
        if (asset?.Json is null)
        {
            var what = type switch
            {
                DropList => "drop list",
                AssetType.Role => "role",
                AssetType.Model => "model",
                _ => "item",
            };
            Report(what, id, isListed: asset is not null, Assets.OutsideOf(type).Select(other => other.Id), use);
        }

        return asset?.Json is null ? null : asset;
    }

    /// <summary>As <see cref="Need"/>, but the pack's own comes first.</summary>
    public Asset? NeedAny(string type, string id, SourcePosition use) =>
        Assets.FindOwn(type, id) ?? Need(type, id, use);

    /// <summary>A file under <c>Common/</c>, the pack's own or another's.</summary>
    public PackFile? FindCommon(string path) =>
        context.Pack.Find(AssetFolders.Common + path) ?? context.Surroundings.Find(AssetFolders.Common + path);

    /// <summary>Null after a fault is reported.</summary>
    public PackFile? NeedCommon(string path, SourcePosition use)
    {
        var file = FindCommon(path);
        if (file is null)
        {
            var alike = context
                .Pack.Files.Select(own => own.Path)
                .Concat(context.Surroundings.Neighbours.SelectMany(neighbour => neighbour.Paths))
                .Where(other =>
                    other.StartsWith(AssetFolders.Common, StringComparison.Ordinal)
                    && Path.GetExtension(other) == Path.GetExtension(path)
                )
                .Select(other => other[AssetFolders.Common.Length..]);
            var isListed = context.Surroundings.Has(AssetFolders.Common + path);
            Report("file", path, isListed, alike, use, isListed ? null : $"If it is yours, put it at public/{path}.");
        }

        return file;
    }

    private void Report(
        string what,
        string name,
        bool isListed,
        IEnumerable<string> known,
        SourcePosition use,
        string? otherwise = null
    )
    {
        var meant = isListed ? null : Spelling.Nearest(name, known, slips: 2);
        var hint = meant is null ? otherwise : $"Did you mean '{meant}'?";
        if (!HasWholeGame)
        {
            var code = Codes.GameFileNotAtHand;
            context.Diagnostics.Report(
                code,
                use,
                $"the game's {what} '{name}' is needed here, and is not at hand",
                $"{hint} {code.Cure}".Trim()
            );
        }
        else
        {
            context.Diagnostics.Report(
                Codes.NothingToBuildOn,
                use,
                isListed ? $"the game's {what} '{name}' cannot be read" : $"the game has no {what} '{name}'",
                hint
            );
        }
    }
}
