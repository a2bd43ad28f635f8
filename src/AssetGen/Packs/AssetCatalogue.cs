using System.Collections.Concurrent;
using AssetGen.Diagnostics;
using AssetGen.Game;
using AssetGen.Game.Shapes;

namespace AssetGen.Packs;

/// <summary>Every asset of a pack, of the mods beside it and of the game, by its type and id. Any thread may ask.</summary>
internal sealed class AssetCatalogue
{
    public const string ParentKey = "Parent";

    /// <summary>As a parent, the asset that this one replaces.</summary>
    public const string Super = "super";

    private readonly TargetGame game;
    private readonly Surroundings surroundings;
    private readonly AssetIds own = new();
    private readonly ConcurrentDictionary<Asset, Inherited> resolved = [];

    public AssetCatalogue(
        IEnumerable<PackFile> files,
        TargetGame game,
        Surroundings surroundings,
        DiagnosticBag diagnostics
    )
    {
        (this.game, this.surroundings) = (game, surroundings);
        Add(files, diagnostics);
    }

    /// <summary>The pack's own, in its order.</summary>
    public List<Asset> All { get; } = [];

    /// <summary>The pack's own, and then the others.</summary>
    public IEnumerable<Asset> Everything => All.Concat(Outside.All);

    public ShapeBook Shapes => field ??= game.Shapes;

    private OutsideAssets Outside => field ??= surroundings.AssetsOf(game.AssetTypes);

    /// <summary>
    /// For a pack that is still growing. What has been resolved stays as it is, so a parent must be added before its
    /// children are resolved. No other thread may ask meanwhile.
    /// </summary>
    public void Add(IEnumerable<PackFile> files, DiagnosticBag diagnostics)
    {
        var types = game.AssetTypes;
        foreach (var file in files)
        {
            if (types.Of(file.Path) is { } type)
            {
                All.Add(new Asset(type, file, file.ReadJson(diagnostics, isLenient: type.IsNpcRole)));
                own.Add(All[^1]);
            }
        }
    }

    public IReadOnlyCollection<Asset> OwnOf(string type) => own.Of(type);

    public IReadOnlyCollection<Asset> OutsideOf(string type) => Outside.Of(type);

    public Asset? FindOwn(string type, string id) => own.Find(type, id);

    public Asset? FindOwnOfAnyType(string id) => own.FindOfAnyType(id);

    public Asset? FindOutside(string type, string id) => Outside.Find(type, id);

    /// <summary>Nearly every block is written inside the item of the same id.</summary>
    public Asset? Find(string type, string id) =>
        FindOwn(type, id) ?? FindOutside(type, id) ?? (type == AssetType.Block ? Find(AssetType.Item, id) : null);

    public Asset? ParentOf(Asset asset) =>
        asset.ParentId switch
        {
            null => null,
            Super => asset.File is null ? null : FindOutside(asset.Type.Name, asset.Id),
            var id => Find(asset.Type.Name, id),
        };

    /// <summary>The asset with its parents applied.</summary>
    public Inherited Resolve(Asset asset) => Inherited.Of(asset, this, resolved);
}
