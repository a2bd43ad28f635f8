using System.Text.Json;
using System.Text.Json.Nodes;
using AssetGen.Definitions;
using AssetGen.Formats;
using AssetGen.Game;
using AssetGen.Packs;

namespace AssetGen.Generators.Items;

/// <summary>What a child must know of its parent.</summary>
internal sealed class ParentItem(Asset asset, AssetCatalogue assets, TargetGame game)
{
    private readonly Inherited item = assets.Resolve(asset);

    public Asset Asset => asset;

    /// <summary>The id of the parent or the ancestor whose file is not at hand.</summary>
    public string? Unseen => item.Unseen;

    public ParentTies Ties => field ??= new(asset, assets, game);

    public Inherited Block => field ??= item[AssetType.Block];

    /// <summary>The id of the block that it places: its own, or else that of the nearest ancestor that writes one.</summary>
    public string? BlockId => Block.Value.ValueKind == JsonValueKind.Object ? Block.Giver?.Id : null;

    public double? ModelScale => Block["CustomModelScale"].Value.Number;

    public IEnumerable<string> Categories => item["Categories"].Value.Items.Select(tab => tab.Text).OfType<string>();

    public bool IsNoBlock => Block.IsAbsent;

    /// <summary>It has no model for the hand, and shows its block there too.</summary>
    public bool ShowsBlock => Block.Value.Exists && !item["Model"].Value.Exists;

    public bool IsCube => Block["DrawType"].Value.Text?.ToUpperInvariant() is null or "CUBE";

    public bool IsVariant => item["Variant"].Value.IsTrue;

    /// <summary>The texture that it shows in the hand.</summary>
    public string? Texture => ShowsBlock ? BlockTexture : item["Texture"].Value.Text;

    /// <summary>The texture that it shows where it is placed. Of a cube, that of its sides.</summary>
    public string? BlockTexture =>
        !IsCube ? Block["CustomModelTexture"].Value.Items.FirstOrDefault().Get("Texture").Text
        : Block["Textures"].Value.Items.FirstOrDefault() is var faces
            ? faces.Get("All").Text ?? faces.Get("Sides").Text ?? faces.Get("North").Text
        : null;

    /// <summary>False where only an ancestor that is not at hand says whether it is a cube or a model.</summary>
    public bool ShowsHowItIsDrawn => item.IsWhole || item["Model"].Value.Exists || Block["DrawType"].Value.Exists;

    /// <summary>Null without a parent, and where nothing is known of it, not even its name.</summary>
    public static ParentItem? Find(KindContext context, CraftedItem child)
    {
        var parent = child.ParentId switch
        {
            null => null,
            AssetCatalogue.Super => context.Earlier.Assets.FindOutside(AssetType.Item, child.Id),
            var id => context.Earlier.Assets.Find(AssetType.Item, id),
        };
        return parent is null ? null : context.Earlier.AsParent(parent);
    }

    /// <summary>As <see cref="Find"/>, but null too where too little of it is at hand to tell how it is drawn.</summary>
    public static ParentItem? Of(KindContext context, CraftedItem child) =>
        Find(context, child) is { ShowsHowItIsDrawn: true } parent ? parent : null;

    /// <summary>A copy of one of its objects, with all that it inherits; null where it has none.</summary>
    public JsonObject? Copy(params string[] path) =>
        path.Aggregate(item, (holder, key) => holder[key]).ToJson() as JsonObject;

    /// <summary>A copy of one of its lists; null where it has none.</summary>
    public JsonArray? CopyList(string key) => item[key].ToJson() as JsonArray;

    /// <summary>A copy of an object of its block, which names <paramref name="childId"/> wherever it named the parent.</summary>
    public JsonObject? CopyOfBlock(string key, string childId) =>
        Ties.All.Find(tie => tie.Path is [AssetType.Block, var tied] && tied == key) is { } found
            ? Ties.CopyFor(childId, found) as JsonObject
            : Block[key].ToJson() as JsonObject;
}
